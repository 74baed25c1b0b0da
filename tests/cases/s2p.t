# The s2p applet.
needs S2P perl

= The emitted program edits standard input and needs only perl
$ s2p 's/\(a*\)b/[\1|&]/g' > x.pl; echo 'aab b' | PATH=/nonexistent /usr/bin/perl x.pl
| [aa|aab] [|b]

= -n and a leading #n are carried into the program
$ s2p -n 2p > x.pl; s2p '#n
> 1p' > y.pl; printf 'a\nb\n' > f; perl x.pl f; perl y.pl f
| b
| a

= The program reads all its arguments as one stream; - is standard input
$ s2p -e 's/^/>/' -e '$s/$/ end/' > x.pl; echo a > f; echo c > g; echo b | perl x.pl f - g
| >a
| >b
| >c end

= Labels, t, blocks and ranges translate
$ s2p '/from/,/to/{
> :again
> s/\([0-9]\)\([0-9]\{3\}\)\([,;]\)/\1,\2\3/
> t again
> }' > x.pl; printf '1000;\nfrom\n1234567;\nto\n1000;\n' | perl x.pl
| 1000;
| from
| 1,234,567;
| to
| 1000;

= Characters special to Perl stay plain in replacements and texts
$ printf '%s\n' 's/a/$x @y "q"/' 'i\' '$0 @ARGV' 'a\' "it's \${z}" > s; s2p -f s > x.pl; echo a | perl x.pl
| $0 @ARGV
| $x @y "q"
| it's ${z}

= r and w touch their files when the program runs, not when it is made
$ s2p -e '1r extra' -e '2w out' > x.pl; ls; echo more > extra; printf 'a\nb\n' | perl x.pl; cat out
| x.pl
| a
| more
| b
| b

= -a is carried into the program
$ s2p -a '/z/w lazy' > x.pl; s2p '/z/w eager' > y.pl; echo a | perl x.pl; echo a | perl y.pl; ls
| a
| a
| eager
| x.pl
| y.pl

= PSEDEXTBRE counts at translation time
$ PSEDEXTBRE=w s2p 's/\w/x/g' > x.pl; echo 'ab-w' | perl x.pl
| xx-x

= A faulty script is refused at translation
$ s2p 'b nowhere' > x.pl || echo refused
| refused
! 0

= Every command translates, and the program is clean under strict and -w
$ echo extra > r; lines '1{' h 'i\' first '}' '2{' H x G l '}' '3{' N P D '}' /5/= '6c\' six \
>     '7{' 'a\' after 'r r' n g '}' y/9/n/ 's/n/&&/pw w' 't end' '10d' 'b end' p ':end' 11q > s
$ seq 12 | psed -f s > expected; cat w >> expected; rm w
$ s2p -f s > x.pl; seq 12 | perl -Mstrict -w x.pl > got; cat w >> got; cmp got expected

= File names and regexes never become Perl code
$ name='@{[mkdir q(ran)]}${\mkdir q(ran)}'"'"'"|'
$ s2p -e 's/@{[[]mkdir(ran)]}$x/ok/' -e "w $name" -e "r >$name" > x.pl
$ echo '@{[mkdir(ran)]}$x' | perl -w x.pl; cat "$name"; ls | wc -l
| ok
| ok
| 2

= An input's name is only a name
$ s2p p > x.pl; echo a > 'touch ran|'; perl -w x.pl 'touch ran|'; test ! -e ran
| a
| a

= Bounds, classes, word edges and back-references translate
$ s2p -e 's/[[:digit:]]\{2,3\}/N/g' -e 's/[[:<:]]\([^ ]\)\1/D/' -e 's/[]a-c\^]*$/./2' > x.pl
$ echo '1 1234 aab' | perl -w x.pl
| 1 N4 Db

= A replacement that is only a group which took no part is empty, with no warning
$ s2p 's/^\(#\)*/\1/' > x.pl; lines abc '##d' | perl -w x.pl
| abc
| #d
$ s2p 's/\(x\)*\(y\)*b/\2\1/g' > x.pl; echo abxbyb | perl -w x.pl
| axy
