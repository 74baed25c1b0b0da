# POSIX: options, operands, input and exit status.

= The first operand is the script, and the rest are one stream of input
$ lines a b > f; lines c > g; sed 's/^/>/' f g
| >a
| >b
| >c
$ sed -n '$=' f g f
| 5

= An empty script copies its input
$ lines a b | sed ''
| a
| b
$ lines a b | sed -e '' -e ' ;; '
| a
| b
$ : > s; lines a | sed -f s
| a

= -n stops the automatic print
$ lines a b | sed -n 2p
| b
$ lines a b | sed -n ''

= -e and -f pieces run in the order given
$ echo 's/b/c/' > s; printf 's/d/e/' > t; echo a | sed -e s/a/b/ -f s -e s/c/d/ -f t
| e

= A newline follows each piece, so a command may span pieces
$ lines a b | sed -e '1{' -e p -e '}'
| a
| a
| b
$ echo a | sed -e 'a\' -e text -e p
| a
| a
| text
$ echo a | sed -e 'i\' -e 'one\' -e two
| one
| two
| a
$ echo a | sed -e '# comment' -e p
| a
| a

= Options cluster, and an argument may be attached
$ echo p > s; echo a | sed -nfs -ep
| a
| a
$ echo aa | sed -nEe 's/a+/b/p'
| b

= -- ends the options
$ echo a > ./-n; sed -- p -n
| a
| a
$ sed -e p -- -n
| a
| a

= An operand of - is standard input
$ echo a > f; echo b | sed -n '=;p' f - f
| 1
| a
| 2
| b
| 3
| a
$ echo b | sed p - -
| b
| b

= A script whose first two characters are #n runs as with -n
$ printf '#n\np\n' > s; echo a | sed -f s
| a
$ echo a | sed -e '#n' -e p
| a
$ printf '#no\np\n' > s; echo a | sed -f s
| a

= #n anywhere else is a comment
$ printf ' #n\np\n' > s; echo a | sed -f s
| a
| a
$ printf 'p\n#n\n' > s; echo a | sed -f s
| a
| a
$ echo a | sed -e p -e '#n'
| a
| a

= Empty input runs no command
$ sed 's/^/x/;=' < /dev/null

= Empty files do not hide the last line
$ lines a b > f; : > empty; sed -n '$p' empty f empty empty
| b

= A missing final newline stays missing, unless more output follows
$ printf 'a\nb' | sed p
| a
| a
| b
% b
$ printf a > f; sed '' f f
| a
% a
$ printf 'a\nb' | sed '$!d;=;p;='
| 2
| b
| 2
% b
$ printf 'a\nb' | sed '$d'
| a

= NUL, CR and high bytes are data
$ printf 'a\0b\r\n\377\0\n' | sed 's/a.b/<&>/;s/^[^<]/x/'
% <a\0b>\r\n
% x\0\n
$ printf 's/\0/-/;y/\377/\0/\n' > s; printf 'a\0b\377\n' | sed -f s
% a-b\0\n

= An unreadable input gives status 2, and the other files are still read
$ echo a > f; sed p missing f
| a
| a
! 2
$ sed -n '$p' f missing
| a
! 2
$ sed p missing
! 2

= A folder as input gives status 4
needs !BUSYBOX_LENIENT
$ mkdir d; sed p d
! 4

= Bad usage gives status 1
$ sed
! 1
$ sed -n
! 1
$ sed -Y p
! 1
$ sed -e
! 1
$ sed -f
! 1

= A missing script file gives status 4
$ sed -f missing
! 4

= q leaves seekable input just after the last line read
$ seq 5 > f; { sed 2q; echo rest; cat; } < f
| 1
| 2
| rest
| 3
| 4
| 5
$ { sed -n '/2/{n;q;}'; sed q; cat; } < f
| 4
| 5
$ seq 30000 > f; { sed -n 20000q; head -n 1; } < f
| 20001

= Lines have no length limit
$ { repeat 300000 ab; echo; } | sed 's/b$/c/;h;G;y/a/x/' | cksum
| 1104889460 1200002

= Lines that straddle the read buffer stay whole
$ seq 60000 > f; sed '' f | cmp - f
$ sed -n '$!N;s/\n/ /p' f | cksum
| 249714948 348894
$ sed '/7/d;/33/{h;d;};/9$/G' f | cksum
| 1448575313 241507
$ sed '$!N;P;D' < f | cmp - f

= There is no limit on commands or labels
$ awk 'BEGIN { for (i = 1; i <= 3000; i++) print "b l" i "\nd\n:l" i "\ns/^" i "$/" i + 1 "/" }' > s
$ echo 1 | sed -f s
| 3001
