# GNU: commands, and looser syntax for POSIX's.
needs GNU_EXTENSIONS

= a, i and c take text on the same line
$ seq 3 | sed -e '1a after' -e 2ibefore -e '3c   changed'
| 1
| after
| before
| 2
| changed

= A backslash keeps the blanks that start one-line text
$ echo a | sed 'a\  two'
| a
|   two
$ echo a | sed 'a \  two'
| a
|   two
$ echo a | sed 'a\text'
| a
| text
$ echo a | sed 'a\\ttab'
| a
% \ttab\n

= One-line text takes in ; } and #, and may continue
$ echo a | sed 'a x;p} # y'
| a
| x;p} # y
$ echo a | sed 'a one\
>   two'
| a
| one
|   two
$ echo a | sed -e '1{a one\' -e two -e '}'
| a
| one
| two

= Text holds escapes
$ echo a | sed 'a 1\t2\n3\x41\d066\o103\cA\q\\'
| a
% 1\t2\n
% 3ABC\001q\\\n

= $a\ adds only a missing final newline
$ printf a | sed '$a\'
| a
$ echo a | sed '$a\'
| a
$ echo a | sed 'i\'
| a
$ echo a | sed 'c\'

= Labels end at a semicolon or a blank
$ seq 3 | sed -n ':a;N;$!ba;s/\n/,/gp'
| 1,2,3
$ echo a | sed 'b  x ; s/a/b/; :x ; s/$/!/'
| a!
$ echo a | sed 'bx;s/a/b/;:x s/$/!/'
| a!

= } and # may follow a command directly
$ seq 2 | sed -n '1{p};2{s/2/x/p}#c'
| 1
| x
$ seq 2 | sed '1{b};y/2/x/ # c'
| 1
| x
$ seq 2 | sed -n '{{=}};p#c'
| 1
| 1
| 2
| 2

= A label may be defined twice
$ echo a | sed 'bx;:x;s/$/1/;:x;s/$/2/'
| a2

= N on the last line prints the pattern space
$ seq 3 | sed 'N;s/\n/-/'
| 1-2
| 3
$ echo a | sed -e 'a text' -e N
| a
| text
$ echo a | sed -n N

= F prints the name of the input
$ echo a > f; echo b | sed -n F f - ./f
| f
| -
| ./f

= q and Q take a status
$ seq 3 | sed 2q5
| 1
| 2
? 5
$ seq 3 | sed '2Q 7'
| 1
? 7
$ seq 3 | sed Q
$ echo a | sed q256
| a

= Q drops queued text
$ echo a | sed -e 'a text' -e Q

= An unreadable input overrides the status of q
$ echo a > f; sed q5 missing f
| a
! 2

= Q leaves seekable input after the last line read
$ seq 3 > f; { sed 2Q; cat; } < f
| 1
| 3

= l takes a width
needs LIST_WRAP
$ echo abcdefg | sed -n 'l 4;l3;l 1'
| abc\
| def\
| g$
| ab\
| cd\
| ef\
| g$
| \
| a\
| b\
| c\
| d\
| e\
| f\
| g$
$ printf 'a\tb\001c\n' | sed -n 'l 3'
| a\
| \t\
| b\
| \001\
| c$
$ repeat 80 x | sed -n -l 5 'l 0'
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx$

= R queues one line each time, until its file ends
$ lines x y > f; seq 3 | sed 'R f'
| 1
| x
| 2
| y
| 3
$ seq 2 | sed -e 'R f' -e 'R f'
| 1
| x
| y
| 2
$ echo a | sed 'R missing'
| a
$ printf x > f; seq 2 | sed 'R f'
| 1
| x2

= T jumps when nothing was substituted
$ lines a b | sed 's/a/X/;T;s/$/!/'
| X!
| b
$ lines a b | sed 's/a/X/;Tno;s/$/ yes/;b;:no;s/$/ no/'
| X yes
| b no
$ echo a | sed 's/a/X/;T;T;s/$/!/'
| X

= v accepts versions up to 4.9
$ echo a | sed 'v;v 4.2;v 4.9'
| a
$ refuses sed 'v 4.10' 'v 5' 'v 9.0' 'v 4.4294967296' 'v 10'

= W writes the first line
needs WRITE_FILES
$ seq 3 | sed -n '$!N;W f'; cat f
| 1
| 3

= z empties the pattern space
$ lines a b | sed '1z;s/^$/empty/'
| empty
| b

= r and R read /dev/stdin
$ seq 2 > f; lines x y | sed '1r /dev/stdin' f
| 1
| x
| y
| 2
$ lines x y z | sed 'R /dev/stdin' f
| 1
| x
| 2
| y

= w writes to /dev/stdout and /dev/stderr
needs WRITE_FILES
$ seq 2 | sed 'w /dev/stdout'
| 1
| 1
| 2
| 2
$ seq 2 | sed -n 's/2/x/w /dev/stderr' 2>&1 > /dev/null
| x
$ printf a | sed -n -e 'w /dev/stdout' -e 'w /dev/stdout'
| a
% a

= The missing newline goes with its text through the hold space
$ printf 'a\nb' | sed x
|
| a
$ printf 'a\nb' | sed '1h;2g'
| a
| a
$ printf 'a\nb' | sed 'N;P;D'
| a
% b
$ printf a | sed G
| a
|

= q adds a missing final newline
$ printf a | sed q
| a

= Faulty GNU commands are refused
needs !BUSYBOX_LENIENT
$ refuses sed 1,2Q 'q x' q5p Fp zp R W 'l x' 1~2~3p

= e with a command writes its output first
needs EXEC
$ seq 2 | sed '2e echo one; echo two'
| 1
| one
| two
| 2
$ echo a | sed 'e printf x'
| xa
$ echo a | sed 'e exit 3'
| a

= e alone runs the pattern space and takes its output
needs EXEC
$ lines 'echo a; echo b' 'printf c' 'printf "d\n\n"' true | sed 'e
> s/.*/[&]/'
| [a
| b]
| [c]
| [d
| ]
| []

= The e flag runs the result of a substitution
needs EXEC
$ lines a b | sed 's/a/echo X/e'
| X
| b
$ echo a | sed -n 's/a/echo X/ep'
| X
$ echo a | sed -n 's/a/echo X/pe'
| echo X

= A command may print more than a pipe holds
needs EXEC
$ echo 'seq 30000' | sed e | cksum
| 3957459851 168894
$ echo a | sed 'e seq 30000' | cksum
| 363409761 168896

= Under -u, a command sees what w has written
needs EXEC WRITE_FILES
$ seq 2 | sed -un -e 'w f' -e '$e cat f'
| 1
| 2

= Under -i, the output of e goes into the file
needs EXEC IN_PLACE
$ echo a > f; sed -i '1e echo first' f; cat f
| first
| a

= e alone ends the line with a newline, but the e flag does not
needs EXEC
$ printf 'printf x' | sed e
| x
$ printf a | sed 's/a/printf x/e'
% x

= Under -u a command reads on from where sed is in a stored standard input
needs EXEC
$ seq 5 > f; sed -u '1e cat' < f | paste -s -d ' ' -; sed -u '2s/.*/cat/e' < f | paste -s -d ' ' -
| 2 3 4 5 1
| 1 3 4 5

= Under -u sed reads on from where the command stopped, in a file or a pipe
needs EXEC
$ script='2e read line; echo "<$line>"'; seq 5 > f
$ sed -u "$script" < f | paste -s -d ' ' -; cat f | sed -u "$script" | paste -s -d ' ' -
| 1 <3> 2 4 5
| 1 <3> 2 4 5
