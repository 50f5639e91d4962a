// SPDX-License-Identifier: GPL-2.0
/* An MCP23008, or an MCP23017 with the registers of its two ports in pairs. */

#include "target.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_SEQOP	0x20

struct mcp230xx {
	struct sim_target target;
	struct sim_wiring wiring;
	unsigned int ports;
	u8 pointer;
};

static struct mcp230xx *to_mcp230xx(struct sim_target *target)
{
	return container_of(target, struct mcp230xx, target);
}

/* Both ports share one IOCON. */
static u8 *mcp230xx_register(struct mcp230xx *mcp, unsigned int reg, unsigned int port)
{
	return &mcp->target.registers[reg * mcp->ports + (reg == IOCON ? 0 : port)];
}

static void mcp230xx_drive(struct mcp230xx *mcp, u64 now)
{
	u32 port, levels = 0, outputs = 0;

	for (port = 0; port < mcp->ports; port++) {
		levels |= *mcp230xx_register(mcp, OLAT, port) << 8 * port;
		outputs |= (*mcp230xx_register(mcp, IODIR, port) ^ 0xff) << 8 * port;
	}
	sim_wiring_drive(&mcp->wiring, levels, outputs, now);
}

/* SEQOP holds the pointer still, or on an MCP23017 within its pair. */
static void mcp230xx_advance(struct mcp230xx *mcp)
{
	if (*mcp230xx_register(mcp, IOCON, 0) & IOCON_SEQOP)
		mcp->pointer ^= mcp->ports - 1;
	else
		mcp->pointer = (mcp->pointer + 1) % (REGISTERS * mcp->ports);
}

static void mcp230xx_write(struct sim_target *target, unsigned int n, u8 byte, u64 now)
{
	struct mcp230xx *mcp = to_mcp230xx(target);
	unsigned int reg = mcp->pointer / mcp->ports, port = mcp->pointer % mcp->ports;

	if (!n) {
		mcp->pointer = byte;
		return;
	}

	mcp230xx_advance(mcp);
	if (reg == GPIO)
		reg = OLAT;
	if (reg < REGISTERS && reg != INTF && reg != INTCAP)
		*mcp230xx_register(mcp, reg, port) = byte;
	if (reg == OLAT || reg == IODIR)
		mcp230xx_drive(mcp, now);
}

static u8 mcp230xx_read(struct sim_target *target, u64 now)
{
	struct mcp230xx *mcp = to_mcp230xx(target);
	unsigned int reg = mcp->pointer / mcp->ports, port = mcp->pointer % mcp->ports;

	mcp230xx_advance(mcp);
	if (reg == GPIO)
		return sim_wiring_sense(&mcp->wiring, now) >> 8 * port ^
		       (*mcp230xx_register(mcp, IPOL, port) & *mcp230xx_register(mcp, IODIR, port));
	return reg < REGISTERS ? *mcp230xx_register(mcp, reg, port) : 0;
}

/* Every pin comes up as an input. */
static void mcp230xx_power_on(struct sim_target *target, u64 now)
{
	struct mcp230xx *mcp = to_mcp230xx(target);

	memset(target->registers, 0, sizeof(target->registers));
	memset(mcp230xx_register(mcp, IODIR, 0), 0xff, mcp->ports);
	mcp->pointer = 0;
	mcp230xx_drive(mcp, now);
}

struct sim_target *sim_mcp230xx_create(struct sim *sim, unsigned int ports, bool has_panel)
{
	static const u32 backpack[] = { SIM_NOWHERE, SIM_RS, SIM_E1, 4, 5, 6, 7, SIM_LIGHT };
	static const u32 plate[] = {
		[0 ... 8] = SIM_NOWHERE, 7, 6, 5, 4, SIM_E1, SIM_RW, SIM_RS
	};
	struct mcp230xx *mcp = devm_kzalloc(sim->dev, sizeof(*mcp), GFP_KERNEL);
	int ret = 0;

	if (!mcp)
		return ERR_PTR(-ENOMEM);

	if (has_panel)
		ret = sim_wiring_read(&mcp->wiring, sim, ports == 1 ? backpack : plate, 8 * ports);
	if (ret)
		return ERR_PTR(ret);

	mcp->ports = ports;
	mcp->target = (struct sim_target){
		.address = 0x20,
		.register_count = REGISTERS * ports,
		.power_on = mcp230xx_power_on,
		.write = mcp230xx_write,
		.read = mcp230xx_read,
	};
	return &mcp->target;
}
