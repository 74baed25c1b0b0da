# The psed applet.
needs PSED

= -a creates a w file only when a line is written to it
$ echo old > kept; printf 'a\nb\n' | psed -an -e '/z/w never' -e '/z/w kept' -e '/b/w hit'; ls; cat kept hit
| hit
| kept
| old
| b

= Every output line ends in a newline, even if the input's last did not
$ printf 'a\nb' | psed 's/b/c/'
| a
| c

= N with no next line stops without printing
$ printf 'a\nb\nc\n' | psed 'N
> s/\n/+/'
| a+b

= D reads a new line when it leaves the pattern space empty
$ printf 'a\n\nb\n' | psed -n '$!N
> P
> D'
| a
| b

= l shows ESC as \e, and BS, VT and high bytes in octal
$ printf 'a\007\010\011\013\014\015\033\177\351\nb\n' | psed -n 'N
> l'
| a\a\010\t\013\f\r\e\177\351\nb$

= In a text argument a backslash only quotes; leading blanks stay
$ echo a | psed 'a\
>   x\ty\\z\
>  second'
| a
|   xty\z
|  second

= c on a range prints its text once
$ printf '1\n2\n3\n4\n' | psed '2,3c\
> gone'
| 1
| gone
| 4

= Trailing blanks are no part of a label; a colon needs no label
$ echo a | psed ':
> b end   
> s/a/b/
> :end '
| a

= A label defined twice, or never, is an error
$ echo a | psed ':x
> :x' || echo refused; echo a | psed 'b nowhere' || echo refused
| refused
| refused
! 0

= a, i, q, r and = take at most one address
$ echo a | psed '1,2a\
> x' || echo refused; echo a | psed '1,2i\
> x' || echo refused; echo a | psed '1,2q' || echo refused; echo a | psed '1,2r f' || echo refused; echo a | psed '1,2=' || echo refused
| refused
| refused
| refused
| refused
| refused
! 0

= The occurrence flag is one digit and excludes g
$ echo aaaa | psed 's/a/X/3'; echo a | psed 's/a/X/2g' || echo refused; echo a | psed 's/a/X/10' || echo refused
| aaXa
| refused
| refused
! 0

= y may repeat a source character only with the same translation
$ echo a | psed 'y/aa/bb/'; echo a | psed 'y/aa/bc/' || echo refused; echo a | psed 'y/ab/c/' || echo refused
| b
| refused
| refused
! 0

= // stands for the last regex that matched, not the last one tried
$ echo abc | psed '/b/!d
> /z/d
> s//X/'
| aXc

= A bound at the very start of a regex is plain text
$ echo '*a {2}b' | psed 's/*a/X/
> s/\{2\}b/Y/'
| X Y

= PSEDEXTBRE turns on only the escapes it lists
$ echo 'a_1-W' | PSEDEXTBRE=wW psed 's/\W/+/g
> s/\w/x/g'; echo 'a-W' | PSEDEXTBRE=w psed 's/\W/+/g'
| xxx+x
| a-+

= Line numbers run on across files (the real psed restarts them)
$ printf 'a\nb\n' > f; printf 'c\nd\n' > g; psed -n '3p
> $=' f g
| c
| 4

= One -e may hold several lines (the real psed refuses)
$ echo a | psed -e 's/a/b/
> s/b/c/'
| c

= c needs no address (the real psed emits broken Perl)
$ printf 'a\nb\n' | psed 'c\
> x'
| x
| x

= \n in y is a newline (the real psed counts two characters)
$ echo 'a b' | psed 'y/ /\n/'
| a
| b

= @, \$ and \^ match themselves; flag 1 picks the first match (the real psed gets all four wrong)
$ echo 'me@host a$b c^d ee' | psed 's/e@host/1/
> s/a\$b/2/
> s/c\^d/3/
> s/e/4/1'
| m1 2 3 4e

= [[:<:]] and [[:>:]] are word edges
$ echo 'one two' | psed 's/[[:<:]]/</g;s/[[:>:]]/>/g'
| <one> <two>

= PSEDEXTBRE turns on the word edges
$ echo 'ab cd' | PSEDEXTBRE='<>' psed 's/\<./X/g;s/.\>/Y/g'
| XY XY
$ echo 'ab cd' | PSEDEXTBRE=yB psed 's/\B/-/g;s/d\y/D/'
| a-b c-D

= Without PSEDEXTBRE those atoms are plain characters
$ echo '<>wWyB' | psed 's/\<\>\w\W\y\B/X/'
| X

= ^ is an anchor only at the very start
$ lines a '^a' | psed 's/\(^a\)/X/'
| a
| X

= A label runs to the end of the line
$ echo a | psed -e 'b x;p' -e 's/a/b/' -e ':x;p'
| a

= Options end at the first operand
$ echo a > ./-n; psed p -n
| a
| a

= A missing input stops the run with status 2
$ echo a > f; psed p missing f
! 2

= Faulty regexes are refused
$ refuses psed 's/a[/b/' '/[a/p' '/a\' '/\(a/p' '/a\)/p' '/\(a\)\2/p' '/a\{x\}/p' '/a\{2,1\}/p' '/a\{1/p'

= Faulty addresses are refused
$ refuses psed /a '1,/a' 1,p 1,2,3p 1:a

= Faulty s and y commands are refused
$ refuses psed s s/a s/a/b 's/a/b\' 's\a\b\' s/a/b/12 's/a/\1/' y y/a/b 'y\a\b\'

= Faulty commands and blocks are refused
$ refuses psed k 'p x' '{' '}' 'a\' 'a text' z Q

= Faulty options are refused
$ for options in '' -e -f '-E p' '-i p'; do psed $options 2> err && echo accepted; test -s err || echo silent; done
