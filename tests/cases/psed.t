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

= GNU's commands and one-line text are refused
$ refuses psed 'a text' z Q

= Faulty options are refused
$ for options in '' -e -f '-E p' '-i p'; do psed $options 2> err && echo accepted; test -s err || echo silent; done

= Each condition under DIAGNOSTICS is refused
$ refuses psed y/aa/bc/                        # ambiguous translation
$ refuses psed '/a[' 's/a[/b/' '/[a/p'         # a last or unterminated [
$ refuses psed '/a\' 's/a/b\'                  # a last backslash
$ refuses psed s/a/b/2g s/a/b/g2 's/a/b/1 2'   # conflicting flags
$ refuses 'psed -e :a -e' :a                   # duplicate label
$ refuses psed 1,2= 1,2,3p 1:a '{p;1}' '1#'    # excess addresses
$ refuses psed 'p x' 'y/a/b/p'                 # extra characters
$ refuses 'psed -x' p                          # illegal option
$ refuses psed 's\a\b\' "$(lines s a b g)"     # improper delimiter in s
$ refuses psed 'y\a\b\' "$(lines y a b p)"     # and in y
$ refuses psed 1,p                             # invalid address after a comma
$ refuses psed '/\(a\)\2/p' 's/\(a\)/\2/'      # invalid back-reference
$ refuses psed '/a\{,2\}/p' '/a\{\}/p'         # invalid repeat clause
$ refuses psed '/a\{2,1\}/p' '/a\{1/p'         # maximum below minimum, or no \}
$ refuses psed /a 1,/a s/a s/a/b y/a y/a/b     # malformed regex, substitution or y
$ refuses psed -n -e -f                        # no script, or an option without its argument
$ refuses psed s y                             # a command without its argument
$ refuses psed '{' '}'                         # unmatched braces
$ refuses psed y/ab/c/                         # lengths differ
$ refuses psed 'b x' 't x'                     # undefined label
$ refuses psed 'a\' "$(lines 'i\' 'more\')"    # unexpected end of script
$ refuses psed k                               # unknown command
$ refuses psed '/\(a/p' '/a\)/p'               # unmatched parentheses

= s2p refuses what psed does, and prints no program
needs S2P
$ refuses s2p y/aa/bc/ '/a[' 's/a/b\' s/a/b/2g s/a/b/g2 1,2= 'p x' 1,p '/\1/p' s y '{' '}' 'b x' k

= Blanks may stand around addresses, and any character may delimit one
$ seq 4 | psed -n ' 2 , \,3, ! p'
| 1
| 4

= The second address is not tried on the first line, nor the first on the last
$ lines a a b a c | psed -n '/a/,/a/{=;}'
| 1
| 2
| 4
| 5

= A second line number before the first selects one line
$ seq 3 | psed -n 2,1p
| 2

= -e and -f are taken in order, and - is standard input
$ echo s/b/c/ > s; echo a > f; echo b | psed -e s/a/b/ -f s -e s/c/d/ f -
| d
| d

= Queued text is written before N reads
$ lines a b | psed -e 'a\' -e text -e N
| text
| a
| b

= Reading a line, even with n, clears the flag that t tests
$ lines a b | psed -n 's/a/x/;n;t
> s/$/!/p'
| b!

= An unknown escape is its plain character
$ echo 'at+?|' | psed 's/a\t\+\?\|/\n\0\t/'
| n0t

= In brackets a backslash is itself
$ lines 'n\' x | psed 'N;s/[\n]/-/g'
| --
| x

= ], - and ^ can be listed
$ echo 'a]-^,' | psed 's/[]^]/1/g;s/[+--]/2/g'
| a1212

= $ is an anchor only at the very end
$ lines 'a$' a | psed 's/\(a$\)/X/'
| X
| a

= psed works on bytes in every locale
$ echo é | LC_ALL=C.UTF-8 psed s/./x/g
| xx

= l folds after 69 columns
$ repeat 70 x | psed -n l | awk '{ print length }'
| 70
| 2

= The manual's example, a #n comment with more on its line
$ lines '#no autoprint' 's/^.*Warn( *"\([^"]*\)".*$/\1/' 't process' b :process 's/$!/%s/g' \
>     's/$[_[:alnum:]]\{1,\}/%s/g' 's/\\\\/\\/g' 's/^/=item /' p > s
$ lines 'my $x;' '  Warn( "no $name: \\ $!" );' | psed -f s
| =item no %s: \ %s

= Until a regex has matched, // is the first one tried
$ lines x aa | psed 's/a/b/;s//c/'
| x
| bc

= r ignores a file that cannot be read
$ echo a | psed 'r .'
| a

= A list may look like a class
$ echo 'b:a' | psed 's/[:a:]/X/g'
| bXX
