# POSIX: addresses and ranges.

= A number, $ or a regex selects single lines
$ seq 12 | sed -n '2p;/^1./p;$p;99p'
| 2
| 10
| 11
| 12
| 12
$ seq 3 | sed -n 002p
| 2

= Any character may delimit a regex address
$ lines a/b axb a,b | sed -n '\,a/b,p;\xa\xbxp;\,a\,b,p'
| a/b
| axb
| a,b
$ lines a/b | sed -n '/a\/b/p;/a[/]b/p'
| a/b
| a/b

= ! inverts an address, a range or no address
$ seq 4 | sed -n '2!p'
| 1
| 3
| 4
$ seq 4 | sed -n '2,3!p'
| 1
| 4
$ seq 2 | sed '!d'
| 1
| 2

= Blanks may stand around addresses and !
$ seq 4 | sed -n '  2,3 ! p'
| 1
| 4
$ seq 2 | sed -n "$(printf '\t1\tp')"
| 1

= A range takes in both of its ends
$ seq 6 | sed -n '2,4p'
| 2
| 3
| 4
$ seq 6 | sed -n '/2/,/4/p'
| 2
| 3
| 4
$ seq 6 | sed -n '5,$p'
| 5
| 6
$ seq 6 | sed -n '/2/,3p;5,/6/p'
| 2
| 3
| 5
| 6

= A second line number that is not past the first selects one line
$ seq 5 | sed -n '3,1p'
| 3
$ seq 5 | sed -n '3,3p'
| 3
$ seq 5 | sed -n '/[24]/,2p'
| 2
| 4

= The closing regex is first tried on the line after the start
$ lines ab x b y | sed -n '/a/,/b/p'
| ab
| x
| b
$ lines a b a c | sed -n '1,/a/p'
| a
| b
| a

= A range can start again after it closes, but not on its closing line
$ lines a b x a b x | sed -n '/a/,/b/{=;}'
| 1
| 2
| 4
| 5
$ lines a a x a | sed -n '/a/,/a/{=;}'
| 1
| 2
| 4

= A range that never closes runs to the end
$ seq 4 | sed -n '3,/none/p'
| 3
| 4
$ seq 4 | sed -n '3,99p;$,1p'
| 3
| 4
| 4

= A range runs on across files
$ lines 1 2 > f; lines 3 4 > g; sed -n '/2/,/3/p' f g
| 2
| 3

= A range closes when its last line was skipped
$ seq 6 | sed -n '2,3{p;n;n;}'
| 2
$ seq 6 | sed '3d;2,3s/$/x/'
| 1
| 2x
| 4
| 5
| 6
$ seq 7 | sed -n 'n;2,3p'
| 2

= A range whose first line was skipped starts late, unless its end has passed too
$ seq 6 | sed '2d;2,4s/$/x/'
| 1
| 3x
| 4x
| 5
| 6
$ seq 6 | sed '2,4d;2,3s/$/x/'
| 1
| 5
| 6
$ seq 6 | sed '2d;2,/4/s/$/x/'
| 1
| 3x
| 4x
| 5
| 6
$ seq 6 | sed '2,3d;2,4s/$/x/'
| 1
| 4x
| 5
| 6
$ seq 4 | sed '2d;2,1s/$/x/'
| 1
| 3
| 4

= Overlapping ranges are tracked apart
$ seq 7 | sed -n '2,4s/$/a/;3,6s/$/b/;p'
| 1
| 2a
| 3ab
| 4ab
| 5b
| 6b
| 7
$ seq 9 | sed '2,5d;4,7d'
| 1
| 8
| 9

= An empty regex is the last one used at run time
$ lines ab cd | sed '/b/s//X/'
| aX
| cd
$ lines ab ba | sed -e '1{/a/b use' -e '}' -e '/b/b use' -e ':use' -e 's//X/'
| Xb
| Xa
$ lines aXa | sed 's/a/b/;//s//c/'
| bXc
$ lines 1 x 2 x 3 | sed -n '/x/,//p'
| x
| 2
| x
$ echo ab | sed '/\(a\)\(b\)/s//\2\1/'
| ba

= An empty regex with none before it is an error
$ echo a | sed //p
! 1
$ echo a | sed s//x/
! 1

= Faulty addresses are refused
$ refuses sed 0p 0,1p 1 1, 1,p ,1p /a '/a/' '\,a' '1,/a' '1!' '1!!p' '1,2,3p' '$$p' '/a/,' '1#c'

= Faulty addresses that BusyBox takes are refused
needs !BUSYBOX_LENIENT
$ refuses sed '\' '1:a' '{p;1}'
