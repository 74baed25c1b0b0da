# Where sedbox differs from GNU sed on purpose.

= A script file saved with a UTF-8 byte-order mark reads as one without
needs FULL_MESSAGES
$ printf '\357\273\277#n\ns/a/b/p\n' > s; echo a | sed -f s
| b

= A script file whose every line ends in CR LF reads as one with LF
needs WRITE_FILES FULL_MESSAGES
$ printf '/a/{\r\ny/a/b/\r\nw out\r\n}\r\na\\\r\nnew\r\n' > s; echo a | sed -f s; cat out
| b
| new
| b

= A CR on only some lines of a script file is the author's, and stays
needs GNU_EXTENSIONS
$ printf 'a x\r\np\n' > s; echo a | sed -f s
| a
| a
% x\r\n

= A UTF-16 script file is refused with a message that names the encoding
needs FULL_MESSAGES
$ printf '\377\376p\0\n\0' > s; echo a | sed -f s 2>err || grep -c UTF-16 err
| 1

= Input is bytes: its byte-order mark and CRs pass through
$ printf '\357\273\277a\r\n' | sed s/a/b/
% \357\273\277b\r\n

= Configure scripts find a GNU-compatible version; the banner names this program
needs GNU_EXTENSIONS LONG_OPTIONS
$ sed --version | head -n 1 > v; grep -c sedbox v; sed -n 's/.*GNU sed version \([0-9.]*\).*/\1/p' v
| 1
| 4.9

= Scripts look for the word SUFFIX in the usage text to learn that -i exists
needs IN_PLACE
$ sed -h 2>&1 | grep -q SUFFIX && echo found
| found

= Output is flushed before sed waits for input, with no -u
needs timeout
$ mkfifo in out; sed s/a/b/ <in >out & exec 3>in 4<out; echo a >&3; timeout 2 head -n 1 <&4; exec 3>&-; wait
| b

= A group inside a repeated group reports the last repeat only
$ echo aba | sed 's/\(a\(b\)*\)*/[\1|\2]/'
| [a|]

= An unescaped path in an address must not turn into commands
needs IN_PLACE !BUSYBOX_LENIENT
$ printf 'a\nb\n' > f; sed -i '/a/dp' f || cat f
| a
| b
! 0

= A big-endian UTF-16 script file is refused by name too
needs FULL_MESSAGES
$ printf '\376\377\0p\0\n' > s; sed -f s
! 1 UTF-16

= A CR LF script file may lack its last line end
needs FULL_MESSAGES
$ printf 's/a/b/\r\ns/b/c/' > s; echo a | sed -f s
| c

= A line is printed without waiting for the next one
needs timeout
$ mkfifo in out; sed -n '/a/,/z/p' < in > out & exec 3> in 4< out
$ echo a >&3; timeout 20 head -n 1 <&4; echo b >&3; timeout 20 head -n 1 <&4; exec 3>&-; wait
| a
| b

= q does not wait for more input
needs timeout
$ mkfifo in; exec 3<> in; echo a >&3; timeout 20 sed q < in
| a

= A w file is flushed before a read that may wait
needs WRITE_FILES timeout
$ mkfifo in out; sed -n 'w out' < in & exec 3> in 4< out
$ echo a >&3; timeout 20 head -n 1 <&4; exec 3>&-; wait
| a
