# shellcheck shell=sh
# The abilities of a machine that a case may name on its "needs" line.

# have ABILITY: runs in a scratch folder. Any other word than these is a program on PATH.
have() {
	case $1 in
	native) [ -z "$EMULATOR" ] ;;
	# Sanitizers and coverage counters take memory, open files and make system calls.
	uninstrumented) have native && [ -z "$INSTRUMENTED" ] ;;
	root) [ "$(id -u)" -eq 0 ] ;;
	other-user) have root && have uninstrumented && setpriv --reuid=65534 --clear-groups true ;;
	chroot) have uninstrumented && chroot / true ;;
	mounts) have native && mkdir mount && unshare -m mount -t tmpfs none mount ;;
	devices) mknod null c 1 3 && : >null ;;
	strace) have uninstrumented && strace -o /dev/null -e inject=sync:error=EIO true ;;
	seccomp) have native && build_helper without && ./without links true ;;
	nonblocking) dd oflag=nonblock count=0 ;;
	xattrs) : >xattr && setfattr -n user.probe -v 1 xattr && getfattr xattr ;;
	acls) : >acl && setfacl -m u:1:r acl && getfacl acl ;;
	glibc) have uninstrumented && ldd "$SEDBOX" | grep -q libc.so.6 ;;
	dev-full) [ -c /dev/full ] ;;
	dc-sed) [ -r /usr/share/doc/sed/examples/dc.sed ] ;;
	slow) [ -n "$SLOW" ] ;;
	*) command -v "$1" >/dev/null ;;
	esac
}

build_helper() {
	cc -D_GNU_SOURCE -o "$1" "$TESTS/safety/$1.c"
}
