# What GNU sed refuses and BusyBox runs sensibly, runs. Outputs are BusyBox 1.35's.
# switched-off.t shows that other builds refuse these scripts.
needs BUSYBOX_LENIENT

= Scripts written for BusyBox run two commands together
$ printf 'a\nb\n' | sed -n pq; echo c | sed -n '/c/{p}p'
| a
| c
| c

= BusyBox takes a range on q
$ seq 4 | sed 2,3q
| 1
| 2

= BusyBox takes a repeated s flag
$ echo aa | sed s/a/b/gg
| bb

= In BusyBox a reference to a group that the regex lacks is empty
$ echo ab | sed 's/a/[\2]/'
| []b

= In BusyBox -E counts wherever it stands
$ echo aab | sed -e 's/a+/X/' -E
| Xb

= A command may follow y or = directly
$ echo a | sed -n 'y/a/b/=p'
| 1
| b

= A repeated p flag prints once
$ echo aa | sed -n s/a/b/pp
| ba

= Of two counts on s the last holds, and 0 means every match
$ echo aaa | sed 's/a/b/3 2'; echo aaa | sed s/a/b/0
| aba
| bbb

= A group that // lacks is empty too
$ echo ab | sed '/a/s//[\1]/'
| []b

= -E and -r count after a script file too
$ echo 's/a+/X/' > s; echo aab | sed -f s -E; echo aab | sed -f s -r
| Xb
| Xb

= A backslash and newline may stand between commands
$ echo ab | sed 's/a/1/; \
>   s/b/2/'
| 12
$ echo ab | sed 's/a/1/\
> ;s/b/2/'
| 12

= They may stand after an address, and inside a block
$ lines a b | sed -n '/a/\
> {\
> p;\
> }'
| a

= A backslash may end the script, or one -e of it
$ echo ab | sed 's/a/1/;\'; echo ab | sed -e 's/a/1/;\' -e 's/b/2/'
| 1b
| 12

= A backslash before anything else still starts an address
$ lines a b | sed -n 'p;\,b,p'
| a
| b
| b

= A replacement runs on into the next -e
$ echo ab | sed -e 's/a/1\' -e '2/'
| 1
| 2b

= In brackets, a backslash and newline are a newline
$ lines 'a\' b | sed 'N;s/[x\
> ]/-/g'
| a\-b

= A shell script saved on Windows leaves a CR after a command, which is a blank
$ cr=$(printf '\r')
$ for script in s/a/b/g s/a/b/ y/a/b/ '/a/!d' '/a/{s/a/c/;}'; do echo aa | sed "$script$cr"; done
| bb
| ba
| bb
| aa
| ca

= A CR may follow an address, a brace or a label
$ printf '/a/\r{\r\nb end\r\n}\r\nd\n:end\r\n' > s; lines a b | sed -f s
| a

= A form feed or a vertical tab is a blank too
$ echo a | sed -n "$(printf '/a/\fp\v')"
| a

= In an ERE, a ) that closes nothing is ordinary
$ echo 'up (on wlan0)' | sed -E 's/.*on (.*))/\1/'
| wlan0

= A class without outer brackets is a plain list
$ echo 'b*x' | sed 's/[:blank:]*\*//'; echo 'a: b' | sed 's/[^:space:]/X/g'
| x
| a:XX

= // before any regex has run is the one written before it
$ lines a x x | sed '1,/x/{//d}'
| a
| x

= // with no regex at all is still a fault
$ refuses sed //d s//x/

= A flag on // is passed over
$ echo aA | sed '/a/s//x/Ig'
| xA

= An address on a label is passed over
$ lines p:1 q | sed '/^p/:d;s/^p://'; seq 3 | sed -n '1,2:a;p'
| 1
| q
| 1
| 2
| 3

= A label may be empty
$ echo a | sed ':;s/a/b/'
| b

= An address on } is passed over
$ seq 2 | sed -n '1{p;2};1{p;1,2};='
| 1
| 1
| 1
| 2

= A } that closes nothing is passed over
$ seq 2 | sed -n '1{p}};p'
| 1
| 1
| 2

= A jump to a missing label is no fault while it is not taken
$ seq 2 | sed '3b nowhere'; echo a | sed 's/x/y/;t nowhere'
| 1
| 2
| a

= When it is taken, sed stops there with GNU sed's status
$ seq 3 | sed '2b nowhere'
| 1
! 4 nowhere
$ seq 5000 > f; sed -n '/^1$/!b nowhere' f
! 4 nowhere

= An edit that such a jump stops leaves the file as it was
needs IN_PLACE
$ seq 2 > f; sed -i 's/1/x/;2b nowhere' f
! 4 nowhere
$ cat f; ls -A
| 1
| 2
| f

= a, i and c with no text give an empty line
$ echo a | sed '$a '; echo b | sed i; echo c | sed c
| a
|
|
| b
|

= Such a command does not take the next -e for its text
$ echo a | sed -e a -e p
| a
| a
|

= r of a folder adds nothing
$ lines a b | sed 'r .'
| a
| b

= A folder among the input files is empty
$ mkdir d; echo a > f; sed p d f d; sed -n '$p' f d
| a
| a
| a

= What BusyBox garbles, or refuses too, stays refused
$ refuses sed y/ab/c/ y/a/bc/ 0p '{p' s/a/b/d s/a/b/s/c/d/ 1,p '1!!p' '1#c' 's/a\)/X/' s/a/b

= --posix takes the leniencies away
needs LONG_OPTIONS
$ refuses 'sed --posix' pq 2,3q s/a/b/gg : 1:a 'p}' a 'p;\'

= A backslash that ends one -e continues the command in the next
needs BUSYBOX_LENIENT
$ seq 3 | sed -e '2\' -e d
| 1
| 3
