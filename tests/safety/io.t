# Reads and writes that fail, come short or are interrupted.

= A failed write to standard output is reported, whichever command wrote
needs dev-full
$ seq 50000 | sed '' > /dev/full
! 4
$ echo a | sed -n = > /dev/full
! 4
$ echo a | sed q > /dev/full
! 4
$ echo a > f; sed -n 'r f' f > /dev/full
! 4

= A failed write of --help or --version is reported
needs LONG_OPTIONS dev-full
$ sed --help > /dev/full
! 4
$ sed --version > /dev/full
! 4

= A failed write to a w file is reported
needs WRITE_FILES dev-full
$ echo a | sed -n 'w /dev/full'
! 4 /dev/full
$ seq 50000 | sed -n 's/1/x/w /dev/full'
! 4 /dev/full

= An error that shows only when a w file is closed is reported
needs WRITE_FILES STATIC strace
$ echo a | strace -o trace -P "$PWD/out" -e inject=close:error=EIO sed -n "w $PWD/out"
! 4

= A broken pipe is reported where SIGPIPE is ignored
$ seq 100000 > f; (trap '' PIPE; sed p f; echo "status $?" > status) | head -n 1; cat status
| 1
| status 4
! 0

= A read error is not taken for the end of the input
needs strace
$ seq 50000 > f; fail_read() { strace -o trace -P "$PWD/f" -e inject=read:error=EIO:when=$1 sed -n "$2" $3; }
$ fail_read 1 '$=' f
! 4
$ fail_read 2 '$=' f
! 4
$ echo p > f; echo a | fail_read 2 -ff
! 4

= With GNU extensions, neither is a read error in the file of r
needs strace GNU_EXTENSIONS
$ seq 5 > f; echo a | strace -o trace -P "$PWD/f" -e inject=read:error=EIO sed -n 'r f'
! 4

= A read error in the file of R is reported
needs GNU_EXTENSIONS
$ mkdir d; echo a | sed -n 'R d'
! 4

= Input that arrives a byte at a time is read whole
$ seq 500 > f; dd if=f bs=1 2> /dev/null | sed '$!N;P;D' | cmp - f

= Interrupted reads and writes are tried again
needs STATIC strace
$ seq 50000 > f; strace -o trace -e inject=read,write,writev:error=EINTR:when=1+2 sed '' f | cmp - f
$ grep -q INJECTED trace

= An interrupted edit is completed
needs IN_PLACE STATIC strace
$ seq 50000 > f; tr 1 x < f > new
$ strace -o trace -e inject=read,write,writev:error=EINTR:when=1+2 sed -i y/1/x/ f; cmp f new

= Non-blocking input is waited for
needs nonblocking
$ { sleep 0.2; echo a; } | { dd iflag=nonblock count=0 2> /dev/null; sed s/a/b/; }
| b

= Non-blocking output, which takes writes in part, is waited for
needs nonblocking
$ seq 100000 > f; { dd oflag=nonblock count=0 2> /dev/null; sed '' f; } | { sleep 0.2; cmp - f; }

= Closed standard input is an error only if it is read
needs native
$ echo a > f; sed p f <&-
| a
| a
$ sed p <&-
! 4

= Closed standard output is an error
needs native
$ echo a > f; sed p f >&-
! 4

= A w file never takes the place of a closed standard descriptor
needs WRITE_FILES native
$ echo a > f; sed '/none/w out' f >&-
! 4
$ cat out; sed -n 'w out' missing f 2>&-; cat out
| a

= An edited file never takes the place of a closed standard descriptor
needs IN_PLACE native
$ echo a > f; echo a > g; sed -i s/a/b/ f missing g <&- >&- 2>&-; cat f g
| b
| b

= Nor does it receive what is written to a closed /dev/stdout
needs IN_PLACE WRITE_FILES GNU_EXTENSIONS native
$ seq 50000 > f; cp f old; sed -i 'w /dev/stdout' f <&- >&-
! 4
$ cmp f old

= Many inputs are read with few descriptors
$ echo a > f; (ulimit -n 16; sed -n -e 'r missing' -e '$=' $(repeat 100 'f '))
| 100
$ (ulimit -n 16; seq 100 | sed -n 'r f') | wc -l
| 100

= A shell that cannot be started gives status 4
needs EXEC STATIC chroot
$ cp "$SEDBOX" sed; echo true | chroot . /sed e
! 4

= A command too long to run gives status 4
needs EXEC native
$ repeat 3000000 : | sed e
! 4
