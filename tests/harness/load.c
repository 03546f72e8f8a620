// SPDX-License-Identifier: GPL-2.0
#include <sched.h>
#include <sys/wait.h>

#include "harness.h"
#include "load.h"

void set_real_time(int priority)
{
	CHECK(!sched_setscheduler(0, priority ? SCHED_FIFO : SCHED_OTHER,
				  &(struct sched_param){ priority }));
}

s64 spare_rounds(int ms)
{
	s64 end = now_ns() + ms * MS, rounds = 0;

	/* An emulator gets through no-ops quickly, so this costs the host little. */
	for (; now_ns() < end; rounds++)
		for (int i = 0; i < 64; i++)
			asm volatile(".rept 256\nnop\n.endr");
	return rounds;
}

pid_t start_hogs(int priority, int ms)
{
	pid_t pid = fork();

	if (pid)
		return pid;

	for (int cpu = 0; cpu < sysconf(_SC_NPROCESSORS_ONLN); cpu++) {
		cpu_set_t only;

		if (fork())
			continue;
		CPU_ZERO(&only);
		CPU_SET(cpu, &only);
		CHECK(!sched_setaffinity(0, sizeof(only), &only));
		/* Lets the others start before this one takes the CPU. */
		usleep(2000);
		set_real_time(priority);
		spare_rounds(ms);
		_exit(0);
	}

	for (int status; wait(&status) > 0;)
		CHECK_EQ(status, 0);
	_exit(0);
}

int open_slow(int mode)
{
	int fd;

	if (access("/dev/slow", F_OK))
		CHECK_EQ(shell("insmod /modules/slow.ko"), 0);
	fd = open("/dev/slow", mode);
	CHECK(fd >= 0);
	return fd;
}
