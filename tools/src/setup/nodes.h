/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NODES_H
#define LCDCTL_NODES_H

#include "common/panel.h"

bool mend_nodes(struct panel *panel);

#endif
