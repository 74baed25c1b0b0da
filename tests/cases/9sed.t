# The 9sed applet: Plan 9's sed.
needs PLAN9_SED

= -g makes every s global
$ echo 'aa bb' | 9sed -g -e 's/a/1/' -e 's/b/2/'
| 11 22

= -n, and several -f files accumulate
$ echo 's/a/b/' > s; echo 's/b/c/p' > t; printf 'a\nx\n' | 9sed -n -f s -f t
| c

= + ? | and parentheses are operators without any flag
$ echo 'color colour greeey gray' | 9sed 's/colou?r/C/g
> s/gr(e+|a)y/G/g'
| C C G G

= A backslash makes an operator plain
$ echo '(a+b)|c?' | 9sed 's/\(a\+b\)\|c\?/X/'
| X

= Braces are ordinary characters
$ echo 'aa a{2}' | 9sed 's/a{2}/X/'
| aa X

= [[:digit:]] is a list of characters followed by a ]
$ echo '1 d] :]' | 9sed 's/[[:digit:]]/X/g'
| 1 X X

= In a class, backslash quotes - ] ^ and the delimiter; other operators are plain
$ echo 'a-b]c^d/e*f\g' | 9sed 's/[\^\-\]\/*]/_/g'
| a_b_c_d_e_f\g

= A match runs as far as it can
$ echo abcd | 9sed 's/a|ab|abc/X/'
| Xd

= & and numbered groups in the replacement
$ echo 'key=value' | 9sed 's/([a-z]+)=([a-z]+)/\2 \& \1 (&)/'
| value & key (key=value)

= A negated class does not match a newline
$ printf 'ab\ncd\n' | 9sed 'N
> s/[^x]+/<&>/'
| <ab>
| cd

= ^ and $ match at each line of the pattern space
$ printf 'ab\ncd\n' | 9sed 'N
> s/^c/C/
> s/b$/B/'
| aB
| Cd

= y maps runes of different byte lengths
$ printf 'y/\303\251a/e\316\261/\n' > s; printf 'caf\303\251\n' | 9sed -f s
| cαfe

= Leading blanks of text lines are stripped unless a backslash guards them
$ echo a | 9sed 'a\
>    one\
> 	two\
> \  three'
| a
| one
| two
|   three

= c on a range prints its text once
$ printf '1\n2\n3\n4\n' | 9sed '/2/,/3/c\
> gone'
| 1
| gone
| 4

= Lines count across files; a second address not past the first selects one line; ! inverts
$ printf 'a\nb\n' > f; printf 'c\nd\n' > g; 9sed -n '3,1p
> $=
> 2,$!p' f g
| a
| c
| 4

= w files exist before any line is written; r copies a file
$ echo more > extra; printf 'a\nb\n' | 9sed '/z/w none
> s/b/B/w hit
> 1r extra'; ls; cat none hit
| a
| more
| B
| extra
| hit
| none
| B

= A quoted newline in the replacement splits the line
$ printf 'one  two three \n\n' | 9sed 's/ *$//
> /^$/d
> s/ +/\
> /g'
| one
| two
| three

= t loops and the hold space
$ printf 'aab\nc\n' | 9sed -n ':top
> s/ab/ba/
> t top
> H
> ${
> x
> s/\n/,/g
> p
> }'
| ,baa,c

= What the regexp(7) grammar cannot derive is refused
$ echo a | 9sed 's/*a/x/' || echo refused; echo a | 9sed 's/a|/x/' || echo refused; echo a | 9sed 's/(a/x/' || echo refused; echo a | 9sed 's/[a-]/x/' || echo refused
| refused
| refused
| refused
| refused
! 0

= P copies the first line unchanged (the real one cuts each rune to one byte)
$ printf '\303\251\342\202\254\nb\n' | 9sed -n 'N
> P'
| é€

= $ is the last line of input even if an empty file follows (the real one misses it)
$ printf 'a\nb\n' > f; : > g; 9sed -n '$p' f g
| b

= // is the previous regex in the script's text
$ echo ab | 9sed '/a/b use
> /b/d
> :use
> s//X/'
| aX

= A dot does not match a newline, but \n does
$ lines a b | 9sed 'N
> s/a.b/X/
> s/\n/-/'
| a-b

= Characters are runes in the C locale too
$ echo 'éя€' | 9sed 's/[а-я]/x/
> s/^./y/'
| yx€

= -l is accepted
$ echo a | 9sed -l p
| a
| a

= A missing final newline is added
$ printf a | 9sed s/a/b/
| b

= N at the end of input prints nothing
$ echo a | 9sed N

= #n is only a comment
$ echo a | 9sed '#n'
| a

= l writes other runes in hexadecimal
$ printf 'a\t\303\251\\\n' | 9sed -n l
| a\t\x00e9\\

= A missing input is fatal
$ echo a > f; 9sed p missing f
! 1

= The manual's example of squeezing empty lines
$ lines a '' '' '' b '' '' c '' | 9sed "$(lines '${' '/^$/p' '}' //N '/^\n$/D')" | tr '\n' ,
% a,,b,,c,,

= c prints with no address, with $, with ! and in a block
$ for address in '' '$' '1!' '1{'; do
>     lines a b | 9sed "$(lines "${address}c\\" x; [ "$address" != '1{' ] || echo '}')" | tr -d '\n'; echo
> done
| xx
| ax
| ax
| xb

= c prints at the end of its range
$ seq 3 | 9sed "$(lines '1,2c\' x)" | tr '\n' ,
% x,3,
$ seq 3 | 9sed "$(lines '2,/none/c\' x)"
| 1

= \n is a newline in a replacement and in text; \t and \0 are plain
$ echo a | 9sed "$(lines 's/a/\t\n\0/' 'a\' 'x\ny')"
| t
| 0
| x
| y

= -g also reaches the scripts before it
$ echo aa | 9sed -e s/a/b/ -g
| bb

= An unknown option draws a warning, and the run goes on
$ echo a | 9sed -E p
| a
| a
! 0 -E

= With no arguments there is nothing to do
$ echo a | 9sed

= w adds to a file that exists
$ echo old > f; echo new | 9sed -n 'w f'; cat f
| old
| new

= There are no back-references in a regex
$ echo 'aa a1' | 9sed 's/(a)\1/X/'
| aa X

= l folds after 73 columns, and marks a last blank
$ repeat 74 x | 9sed -n l | awk '{ print length }'
| 74
| 1
$ echo 'a ' | 9sed -n l
| a \n

= NUL, invalid bytes and long lines pass through
$ { printf 'a\0\377'; repeat 9000 x; echo; } > f; 9sed '' f | cmp - f

= A group that took no part is empty
$ echo a | 9sed 's/(x)?a/[\1]/'
| []

= Empty matches count as in sed
$ echo baaac | 9sed 's/a*/x/g'
| xbxcx

= A repeated group may be empty
$ echo ab | 9sed 's/(a*|b)+/X/'
| X

= Empty groups and faulty lists are refused
$ refuses 9sed 's/()/x/' 's/(|a)/x/' 's/[/]/x/' 's/[]a]/x/' 's/[z-a]/x/' '2;3p' 1,2= 'a text'

= D that leaves nothing does not read
$ lines a '' b | 9sed -n '$!N;P;D' | tr '\n' ,
% a,,b,

= A list may look like a class
$ echo 'b:a' | 9sed 's/[:a:]/X/g'
| bXX
