// SPDX-License-Identifier: GPL-2.0
/*
 * Some USB adapters give up a transfer if the calling task has a signal, and
 * that looks like a fault of the panel. A worker never has one.
 */

#include <linux/workqueue.h>

#include "core/worker.h"

struct call {
	struct work_struct work;
	int (*function)(void *data);
	void *data;
	int result;
};

static void hd44780_call_work(struct work_struct *work)
{
	struct call *call = container_of(work, struct call, work);

	call->result = call->function(call->data);
}

/*
 * Waits for the result, also during a suspend. The caller must not hold a panel's lock.
 * Without CONFIG_SMP, work_on_cpu() would call @function in this task.
 */
int hd44780_run_in_worker(int (*function)(void *data), void *data)
{
	struct call call = { .function = function, .data = data };

	INIT_WORK_ONSTACK(&call.work, hd44780_call_work);
	queue_work(system_long_wq, &call.work);
	flush_work(&call.work);
	destroy_work_on_stack(&call.work);
	return call.result;
}
