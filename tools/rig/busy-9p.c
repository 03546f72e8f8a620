// SPDX-License-Identifier: GPL-2.0
/*
 * The 9p transport "busy" is virtio's, but that it does not let the CPU go idle while the
 * host answers. QEMU skips idle time, so the guest's clock could otherwise leap by seconds
 * whenever a program reads a file of the shared folder.
 */

#include <linux/module.h>
#include <linux/sched/signal.h>
#include <net/9p/9p.h>
#include <net/9p/client.h>
#include <net/9p/transport.h>

static struct p9_trans_module *virtio, busy;

static int busy_request(struct p9_client *client, struct p9_req_t *request)
{
	int ret = virtio->request(client, request);

	while (!ret && READ_ONCE(request->status) < REQ_STATUS_RCVD &&
	       !fatal_signal_pending(current)) {
		cond_resched();
		cpu_relax();
	}
	return ret;
}

static int __init busy_init(void)
{
	virtio = v9fs_get_trans_by_name("virtio");
	if (!virtio)
		return -ENODEV;

	busy = *virtio;
	busy.name = "busy";
	busy.owner = THIS_MODULE;
	busy.request = busy_request;
	busy.zc_request = NULL;
	v9fs_register_trans(&busy);
	return 0;
}
module_init(busy_init);

MODULE_DESCRIPTION("A 9p transport that keeps the guest's clock from leaping");
MODULE_LICENSE("GPL");
