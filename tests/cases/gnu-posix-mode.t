# GNU: --posix turns the extensions off, each in the way that GNU sed does.
needs GNU_EXTENSIONS LONG_OPTIONS

= GNU's commands are refused
$ refuses 'sed --posix' e 'e true' F Q 'R f' T v 'W f' z

= GNU's addresses are refused
$ refuses 'sed --posix' 1~2p 1,+1p 1,~2p 0,/a/p '0r f' /a/Ip /a/Mp

= GNU's flags and arguments are refused
$ refuses 'sed --posix' s/a/b/I s/a/b/i s/a/b/M s/a/b/m s/a/b/e q5 l5

= Text must start on the next line of the same piece
$ refuses 'sed --posix' 'a text' 'i text' 'c text' 'a\' 'i\' 'c\'
$ echo a | sed --posix -e 'a\' -e text
! 1

= It does not apply to the pieces before it
$ echo a | sed -e 'a\' --posix -e text
| a
| text

= a, i, l, = and r take one address
needs !BUSYBOX_LENIENT
$ refuses 'sed --posix' '1,2a\
> x' '1,2i\
> x' 1,2l 1,2= '1,2r f'

= GNU's regex operators are plain characters
$ echo 'aa+ b? c|d' | sed --posix 's/a\+/1/;s/b\?/2/;s/c\|d/3/'
| a1 2 3
$ echo 'a wWsSbB<>' | sed --posix 's/\w\W\s\S\b\B\<\>/X/'
| a X

= Case conversions are plain letters
$ echo a | sed --posix 's/a/\U&\l&\E/'
| UalaE

= Escapes work outside brackets only
$ printf 't\t\n' | sed --posix 's/[\t]/X/;s/\t/Y/'
| XY

= N on the last line prints nothing
$ seq 3 | sed --posix N
| 1
| 2

= A reference to a missing group is empty
$ echo ab | sed --posix 's/a/[\1]/'
| []b

= An unmatched ) is plain
$ echo 'a)' | sed --posix -E 's/)/X/'
| aX
$ echo 'a)' | sed --posix 's/\)/X/'
| aX

= A class without its outer brackets is still refused, unless POSIXLY_CORRECT is set
$ echo a | sed --posix 's/[:a:]/X/'
! 4
$ echo a | POSIXLY_CORRECT=1 sed 's/[:a:]/X/'
| X
