# No script or input crashes sed or hangs it unasked. A search that took quadratic time or worse
# on these inputs would not end before the runner's hang guard.

= A regex too large to compile is refused, under a 256 MiB cap
needs uninstrumented
$ echo a | capped 262144 sed -E '/((a{255}){255}){255}/p'
! 1
$ echo a | capped 262144 sed -E '/(((a{32767}){32767}){32767}){32767}/p'
! 1

= A large regex below the limit works
$ repeat 10001 a | sed -E 's/^(a{100}){100}/X/'
% Xa

= Groups nest 1,000 deep on a 128 KiB stack
needs uninstrumented
$ lines "s/$(repeat 1000 '(')a$(repeat 1000 ')')/[\\9]/" > s; echo a | small_stack sed -E -f s
| [a]
$ lines "s/$(repeat 1000 '(b|')a$(repeat 1000 ')*')/[\\1]/" > s; echo ab | small_stack sed -E -f s
| [ab]

= Groups 50,000 deep are refused
$ lines "/$(repeat 50000 '(')a$(repeat 50000 ')')/p" > s; sed -E -f s
! 1
$ lines "/$(repeat 50000 '\(')/p" > s; sed -f s
! 1

= Blocks nest 50,000 deep on a 128 KiB stack
needs uninstrumented
$ lines "$(repeat 50000 '1{')p$(repeat 50000 ';}')" > s; echo a | small_stack sed -n -f s
| a

= Long patterns need no deep stack
needs uninstrumented
$ lines "s/^$(repeat 20000 'a?')b/X/" > s; echo aab | small_stack sed -E -f s
| X
$ lines "s/($(repeat 20000 'ab|')c)/[\\1]/" > s; echo c | small_stack sed -E -f s
| [c]
$ lines "s/$(repeat 20000 '(a)')/\\1/" > s; repeat 20001 a | small_stack sed -E -f s
% aa

= Long lines need no deep stack
needs uninstrumented
$ repeat 100000 ab > f
$ small_stack sed -E 's/((a)|(b))*/\3/' f
% b
$ small_stack sed 's/^\(ab\)\1*$/\1/' f
% ab

= A repeated group handles a 1 MB line under a 64 MiB cap
needs uninstrumented
$ repeat 500000 ab | capped 65536 sed -E 's/^(a|b)*$/\1/'
% b

= A back-reference search that does too much work answers or stops, and never says "no match" wrongly
$ search() { { repeat 60 a; echo "$1"; } | sed -n '/^\(a*\)*\(a*\)*\(a*\)*\1\2\3b/=' 2> err; }
$ found=$(search cb); case $?:$found in 0:) ;; 4:) test -s err ;; *) false ;; esac
$ found=$(search b); case $?:$found in 0:1) ;; 4:) test -s err ;; *) false ;; esac

= A back-reference search that keeps finding better matches ends, with the right groups or an error
needs GNU_EXTENSIONS
$ right_or_stopped() { case $?:$found in "0:$1") ;; 4:) test -s err ;; *) false ;; esac; }
$ found=$(repeat 41 a | sed -E 's/^(a|aa|aaa)*(b*)\2$/[\1]/' 2> err); right_or_stopped '[aa]'
$ script='s/(c)(((.?)))(((a{0,9}\3)+(.+.{3})?)((\3+.*\2{17,20}*)*.*b)?(([[:upper:]]{2,3})?)*)/[\7]/'
$ found=$(echo bcabaab | sed -E "$script" 2> err); right_or_stopped 'b[a]'

= Patterns that defeat backtrackers stay linear
$ { repeat 1000000 a; echo cb; } | sed -E 's/(a*)*b/X/' | tail -c 4
| acX
$ { repeat 1000000 ' '; echo xz; } | sed -E -n '/( +)+z/p'
$ { repeat 1000000 ' '; echo yxy; } | sed 's/ *y$/X/' | tail -c 4
| yxX

= Slurping, draining and s///g on one long line stay linear
$ seq 300000 > f
$ sed -n -e ':a' -e '$!{N;b a' -e '}' -e 's/\n/,/gp' f | tail -c 14
| 299999,300000
$ sed -n 'H;${x;s/[0-9]/x/gp;}' f | wc -c
| 1988896
$ sed -n -e ':a' -e '$!{N;b a' -e '}' -e 'P;D' f | cmp - f

= An anchored pattern does not read all of a growing pattern space
$ seq 1000000 | sed -n -e ':a' -e 'N;/^1[0-9]\{300\}Z/d;$=;$!b a'
| 1000000

= 50,000 labels are resolved
$ seq 50000 | awk '{ print "b l" $1 "\nd\n:l" $1 }' > s; echo a | sed -f s
| a

= A number that overflows is refused
$ huge=18446744073709551617
$ refuses sed ${huge}p 1,${huge}p s/a/b/$huge "/a\\{$huge\\}/p" "/a\\{1,$huge\\}/p" '/a\{4294967297\}/p'

= A number that overflows is refused in GNU's syntax too
needs GNU_EXTENSIONS
$ huge=18446744073709551617
$ refuses sed $huge~1p 1~${huge}p 1,+${huge}p 1,~${huge}p q$huge Q$huge l$huge
$ refuses "sed -l $huge" l

= A number past 32 bits never wraps around to a small one
$ echo a | sed 4294967297d 2> /dev/null || echo a
| a
$ echo a | sed s/a/b/4294967297 2> /dev/null || echo a
| a

= The end of a range never wraps around
needs GNU_EXTENSIONS
$ seq 3 | sed -n 2,+18446744073709551615p 2> /dev/null || seq 2 3
| 2
| 3

= A back-reference closes a 1.2 MB string under a 128 MiB cap
needs GNU_EXTENSIONS uninstrumented
$ { printf 'x="'; repeat 1200000 a; echo '";'; } > f
$ capped 131072 sed -E 's/(["'\''])(\\.|[^\\])*\1/Q/' f
| x=Q;

= Minimal repeats stay linear
needs MINIMAL_REPEATS
$ { repeat 300000 a; echo cb; } | minimal 's/(a*?)*?b/X/' | tail -c 4
| acX
$ { repeat 300000 ,; echo x; } | minimal -n 's/.*?,.*?,.*?,y//p'
$ { repeat 100000 '<a>'; echo x; } | minimal 's/<.*?>//g'
| x

= A group may have two million places to end, under a 64 MiB cap
needs uninstrumented
$ { repeat 2000000 ab; echo; } | capped 65536 sed -E 's/(.*)(a|x)/\2/'
| ab
