# In-place editing, with a fault at each system call in turn.
needs IN_PLACE STATIC strace

= Each call fails
$ sweep fail_call -i.bak

= Each call fails, without hard links
needs seccomp
$ sweep fail_call -i.bak without links

= Each call fails or is terminated, for a file that takes one write
$ prepare_edit 10
$ sweep fail_call -i
$ sweep terminate -i

= SIGTERM at each call leaves no temporary file
$ sweep terminate -i.bak

= SIGTERM at each call leaves no temporary file, without hard links
needs seccomp
$ sweep terminate -i.bak without links

= No signal that can be caught leaves a temporary file
$ try_each_signal

= SIGKILL at each call leaves a whole file
$ sweep kill_outright -i.bak

= SIGKILL at each call leaves a whole file, without hard links
needs seccomp
$ sweep kill_outright -i.bak without links

= Under -c each call fails, for a file that grows
needs IN_PLACE_COPY
$ prepare_edit 2000 xx; sweep fail_call -ci.bak

= Under -c each call fails, for a file that shrinks
needs IN_PLACE_COPY
$ prepare_edit 2000 ''; sweep fail_call -ci

= Under -c, SIGTERM at each call leaves the old text or the new, and SIGKILL loses neither
needs IN_PLACE_COPY
$ prepare_edit 2000 xx
$ sweep terminate -ci
$ sweep kill_outright -ci

= An owner that is lost through a fault, not for want of the right, stops the edit
$ echo a > f; strace -o trace -e inject=/chown:error=ENOSPC sed -i s/a/b/ f
! 4 space
$ cat f
| a

= A mode that cannot be kept draws a warning
$ echo a > f; chmod 755 f; strace -o trace -e inject=/chmod:error=EPERM sed -i s/a/b/ f; cat f
| b
! 0 permissions

= A file system that refuses owners and modes, but has nothing to lose, draws none
$ echo a > f; chmod 600 f; strace -o trace -e inject=/chmod,/chown:error=EPERM sed -i s/a/b/ f; cat f
| b

= An access control list that cannot be kept draws a warning
needs IN_PLACE_XATTR acls
$ echo a > f; setfacl -m u:321:rw f
$ strace -o trace -e inject=fsetxattr:error=EOPNOTSUPP sed -i s/a/b/ f; cat f
| b
! 0 permissions

= An edit asks nothing of the kernel that Linux 2.6.32 lacks
$ seq 50000 > f; : > f.bak; strace -o trace sed -i.bak s/1/x/ f
$ lines execve arch_prctl 'set_(thread_area|tls|tid_address)' exit_group 'mmap2?' madvise \
>     'open(at)?' read 'pread(v|64)' write close 'fcntl(64)?' fsync '(new)?f?stat(at)?(64)?' \
>     'fchown(32)?' fchmod 'f(list|get|set|remove)xattr' '(un)?link(at)?' 'rename(at)?' \
>     rmdir getpid 'geteuid(32)?' 'rt_sig(action|procmask)' > known
$ grep -oE '^[a-z0-9_]+|AT_EMPTY_PATH|O_TMPFILE|O_PATH' trace | grep -vxE -f known
? 1
