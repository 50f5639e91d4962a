#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Builds the DKMS package in build/, checks it with lintian and prints its path.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=dkms.conf
. "$TOP/dkms.conf"

need build-essential debhelper dh-dkms device-tree-compiler lintian
umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
deb=hd44780-dkms_${PACKAGE_VERSION}_all.deb

mkdir "$work/source"
cd "$TOP"
cp -r --parents dkms.conf Kbuild hd44780.[ch] src dts packaging Documentation "$work/source"
cp -r packaging/debian "$work/source"
# The last commit's date makes the package reproducible.
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}

cd "$work/source"
cat >debian/changelog <<EOF
hd44780 ($PACKAGE_VERSION) unstable; urgency=medium

  * Release $PACKAGE_VERSION.

 -- $(sed -n 's/^Maintainer: //p' debian/control)  $(date -uRd "@$date")
EOF

step "Building $deb" dpkg-buildpackage --build=binary --no-sign
step "Running lintian" lintian --fail-on error,warning "../$deb"
mv "../$deb" "$BUILD"
echo "$BUILD/$deb"
