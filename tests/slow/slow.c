// SPDX-License-Identifier: GPL-2.0
/*
 * Two slow things that QEMU lacks. While /dev/slow is open for writing, there is a
 * serial console at 115200 baud that shows all but debugging messages. A page that
 * is mapped from it takes five seconds to arrive, and is full of the letter S.
 */

#include <linux/console.h>
#include <linux/delay.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/mm.h>
#include <linux/module.h>

#define CHARACTER_US	87
#define PAGE_MS		5000

static int old_loglevel;

static void slow_console_write(struct console *console, const char *text, unsigned int size)
{
	while (size--)
		udelay(CHARACTER_US);
}

static struct console slow_console = {
	.name = "slow",
	.write = slow_console_write,
};

static int slow_open(struct inode *inode, struct file *file)
{
	if (file->f_mode & FMODE_WRITE) {
		slow_console.flags = CON_ENABLED;
		slow_console.index = -1;
		register_console(&slow_console);
		old_loglevel = console_loglevel;
		console_loglevel = LOGLEVEL_DEBUG;
	}
	return 0;
}

static int slow_release(struct inode *inode, struct file *file)
{
	if (file->f_mode & FMODE_WRITE) {
		console_loglevel = old_loglevel;
		unregister_console(&slow_console);
	}
	return 0;
}

static vm_fault_t slow_fault(struct vm_fault *fault)
{
	msleep(PAGE_MS);
	fault->page = alloc_page(GFP_KERNEL);
	if (!fault->page)
		return VM_FAULT_OOM;

	memset(page_address(fault->page), 'S', PAGE_SIZE);
	return 0;
}

static const struct vm_operations_struct slow_vm_ops = { .fault = slow_fault };

static int slow_mmap(struct file *file, struct vm_area_struct *area)
{
	area->vm_ops = &slow_vm_ops;
	return 0;
}

static const struct file_operations slow_fops = {
	.owner = THIS_MODULE,
	.open = slow_open,
	.release = slow_release,
	.mmap = slow_mmap,
};

static struct miscdevice slow_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "slow",
	.fops = &slow_fops,
};
module_misc_device(slow_device);

MODULE_DESCRIPTION("A slow console and slow pages for hpdisp's tests");
MODULE_LICENSE("GPL");
