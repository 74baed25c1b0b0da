# GNU: addresses.
needs GNU_EXTENSIONS

= first~step selects every step-th line
$ seq 7 | sed -n 1~3p
| 1
| 4
| 7
$ seq 7 | sed -n 0~3p
| 3
| 6
$ seq 7 | sed -n '5 ~ 2p'
| 5
| 7
$ seq 7 | sed -n 2~0p
| 2

= A step address may start or end a range
$ seq 9 | sed -n '1~4,+1p'
| 1
| 2
| 5
| 6
| 9
$ seq 9 | sed -n '2,0~4p'
| 2
| 3
| 4
$ seq 9 | sed -n '4,0~4p'
| 4

= addr,+N takes N more lines
$ seq 12 | sed -n '/2/,+1p'
| 2
| 3
| 12
$ seq 4 | sed -n '2,+0p'
| 2
$ seq 8 | sed -n '2,+1{p;n;n;}'
| 2
| 5

= addr,~N runs to the next multiple of N
$ seq 9 | sed -n '2,~4p'
| 2
| 3
| 4
$ seq 9 | sed -n '4,~4p'
| 4
| 5
| 6
| 7
| 8
$ seq 9 | sed -n '/[57]/,~0p'
| 5
| 7

= 0,/re/ can end on the first line
$ lines a b a | sed '0,/a/s/^/>/'
| >a
| b
| a
$ lines b a a | sed '0,/A/I!d'
| b
| a

= 0r inserts a file before the first line
$ lines x y > f; seq 2 | sed '0r f'
| x
| y
| 1
| 2
$ seq 2 > g; sed -s '0r f' g g
| x
| y
| 1
| 2
| x
| y
| 1
| 2
$ sed '0r f' < /dev/null
$ echo a | sed '0r missing'
| a

= Line 0 is refused elsewhere
$ refuses sed 0p 0,2p '0,$p' 0,+1p 0~0p '0,2r f' '0R f' '0a x'

= + and ~ cannot start an address
$ refuses sed +1p '~2p' +1,2p

= I ignores case
$ lines a B c D | sed -n '/A/Ip;/b/I,/C/ I p;\%d%Ip'
| a
| B
| c
| D

= M anchors at each line
$ lines a b | sed -n 'N;/^b/=;/^b/Mp;/A$/MIp'
| a
| b
| a
| b

= An empty regex takes no flags
needs !BUSYBOX_LENIENT
$ refuses sed '/a/p;//Ip' '/a/p;//Mp' '/a/s//b/I' '/a/s//b/M'

= An empty regex keeps the flags of the one it stands for
$ echo aA | sed '/a/Is//X/g'
| XX

= a, i, r and = take a range
$ echo r > f; seq 3 | sed -e '1,2a A' -e '2,3i I' -e '1,2r f' -e '2,3='
| 1
| A
| r
| I
| 2
| 2
| A
| r
| I
| 3
| 3

= Blanks may surround the comma
$ seq 4 | sed -n '2 , 3p'
| 2
| 3
