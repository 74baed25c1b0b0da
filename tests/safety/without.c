/*
 * without FEATURES COMMAND...: run a command as if its file systems lacked some features.
 * FEATURES holds "links" (vfat has none), "fallocate" (JFFS2 and UBIFS lack it), or both.
 */
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

static void fail_call(unsigned call, unsigned error)
{
	struct sock_filter code[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | error),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};
	struct sock_fprog filter = { sizeof(code) / sizeof(code[0]), code };

	if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 ||
	    prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0) {
		perror("without: seccomp");
		exit(EXIT_FAILURE);
	}
}

static void remove_links(void)
{
#ifdef SYS_link
	fail_call(SYS_link, EPERM);
#endif
	fail_call(SYS_linkat, EPERM);
}

int main(int argc, char **argv)
{
	if (argc < 3) {
		fputs("usage: without [links][,fallocate] COMMAND...\n", stderr);
		return EXIT_FAILURE;
	}
	if (strstr(argv[1], "fallocate"))
		fail_call(SYS_fallocate, EOPNOTSUPP);
	if (strstr(argv[1], "links"))
		remove_links();
	execvp(argv[2], argv + 2);
	perror(argv[2]);
	return EXIT_FAILURE;
}
