# Everyday back-references, on texts of everyday length. A matcher that tried every way through
# the ambiguous loops would not end, or would stop at its work limit.

= A quoted string ends at the quote that opened it
$ cat > s <<\END
> s/\(["']\)\([^"'\\]*\(\\.\)*\)*\1/Q/
> END
$ lines 'msg = "Could not open the \"configuration\" file";' "msg = 'Could not open the file';" | sed -f s
| msg = Q;
| msg = Q;

= A quoted string may be a loop of runs and escapes
needs GNU_EXTENSIONS
$ cat > s <<\END
> s/(["'])([^"\\]+|\\.)*\1/Q/
> END
$ echo 'msg = "Could not open the configuration file";' | sed -E -f s
| msg = Q;
$ echo "x = \"$(repeat 50 'a \"word\" or two ')\";" | sed -E -f s
| x = Q;

= A string that is never closed, or closed by the other quote, does not match
needs GNU_EXTENSIONS
$ cat > s <<\END
> s/(["'])([^"\\]+|\\.)*\1/Q/
> END
$ words=$(repeat 50 'a word or two '); lines "x = \"$words" "x = '$words\";" > in
$ sed -E -f s in | cmp - in

= An element runs over many lines to its own end tag
needs GNU_EXTENSIONS
$ { echo '<h1>'; seq 40; echo '</h1>'; echo '</h2>'; } | sed -zE 's/<(h[1-6])>(.|\n)*<\/\1>/X/'
| X
| </h2>

= An element with only another's end tag does not match
needs GNU_EXTENSIONS
$ { echo '<h1>'; seq 40; echo '</h2>'; } > in; sed -zE 's/<(h[1-6])>(.|\n)*<\/\1>/X/' in | cmp - in

= Each element of a line finds its own end tag
$ echo "$(repeat 40 '<b>x</b><em>y</em>')<b>z</em>" | sed 's/<\([a-z]*\)>\([^<]*\)*<\/\1>//g'
| <b>z</em>

= A row is searched for a field that its last one repeats
$ script='/^\(.*,\)*\([^,][^,]*\),\(.*,\)*\2$/='; row=$(seq -s, 30)
$ lines $row $row,1 $row,17 $row,30 $row,31 $row,0 | sed -n "$script"
| 2
| 3
| 4

= A long line that cannot match, whatever the group holds, is ruled out
needs GNU_EXTENSIONS
$ seq -s' ' 2000 | sed -nE '/(.*) .* \1 [a-z]+$/p'

= A doubled word is found at the end of a long line
needs GNU_EXTENSIONS
$ echo "$(seq -s' ' 1000) the the then" | sed -E 's/\b(\w+)\s+\1\b/[\1]/g' | cut -d' ' -f 1000-
| 1000 [the] then

= Repeated folders are taken out of a search path
$ path=$(seq -s: -f /d%g 25)
$ echo "$path:/d3:/d25:/d1:" | sed -e 's/^/:/;:a' -e 's/\(:[^:]*\)\(\(:[^:]*\)*\)\1:/\1\2:/;ta' > out
$ echo ":$path:" | cmp - out

= Lines that have been seen before are dropped
$ { seq 60; seq 70; } | sed -n 'G;/^\([0-9]*\)\n\(.*\n\)*\1\n/d;h;P' > out; seq 70 | cmp - out

= Two long lines give their common start
$ start=$(seq -s/ 100); lines $start/a/z $start/b/z | sed 'N;s/^\(.*\).*\n\1.*$/\1/' > out
$ echo $start/ | cmp - out

# 101 is prime and 91 is not. GNU sed takes too long to say.
= A line that is one piece repeated is told from one that nearly is
$ lines "$(repeat 50 abc)" "$(repeat 50 abc)a" "$(repeat 101 1)" "$(repeat 91 1)" |
> sed -n '/^\(...*\)\1\1*$/='
| 1
| 4

# As POSIX has it: GNU sed wrongly takes abca for one too.
= Groups that may be empty find palindromes
$ lines level noon a abca abcdcba abcdba | sed -n '/^\(.\{0,1\}\)\(.\{0,1\}\)\(.\{0,1\}\).\{0,1\}\3\2\1$/p'
| level
| noon
| a
| abcdcba

= A failure with one text in the group says nothing about another text
$ echo 'abc-----------------------------a.' | sed 's/^\([a-c]*\)[a-c]*\(-*\)*\1\./[\1]/'
| [a]
$ echo 'a b c x x x x x x x x x x x x x x x x x x x x =c' | sed 's/\([abc]\) \([a-z ]*\)*=\1/[\1]/'
| a b [c]

= A failure on one line says nothing about the next
$ fill=$(repeat 40 x); lines "a${fill}b" "a${fill}a" "b${fill}a" "b${fill}b" |
> sed -n '/^\([ab]\)\(x*\)*\1$/='
| 2
| 4

= A reference is to the last round of its group
$ lines 'a,b,c,=c' 'a,b,c,=a' | sed -n '/^\(\([a-z]*\),\)*=\2$/p'
| a,b,c,=c

= Under I a reference ignores case too
needs GNU_EXTENSIONS
$ echo "<Title>$(repeat 30 'some text ')</TITLE>." | sed -E 's/<(\w+)>([^<]+)*<\/\1>/\1/I'
| Title.

= In UTF-8 a reference repeats whole characters
needs UTF8 GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ echo 'ссора ééé 日日本' | sed -E 's/(.)\1+/[\1]/g'
| [с]ора [é] [日]本
$ echo "Да $(repeat 30 'или нет ')дА" | sed -E 's/^(\w+) (\w+ ?)* \1$/\1/I'
| Да

= A search for any long stretch that is repeated gets an answer on a line of a kilobyte
$ line=$(seq -s ' ' 1000 1200); lines "$line" "$line 1100 1101 1102" | sed -n '/\(.\{10,\}\).*\1/='
| 2

= A run of one character is squeezed
$ echo 'aabcccdeeee ff' | sed 's/\(.\)\1\1*/\1/g'
| abcde f

= A branch that failed leaves no group behind
$ lines 'ac' 'abb' 'acb' | sed -n 's/^\(a\(b\)x\|a\(.\)\)\3*$/[\2|\3]/p'
| [|c]
| [|b]

= Of two equally long matches beside a reference, the first group is the longer
$ echo 'abc-ab' | sed 's/\(a\|ab\)\(bc\|c\)-\(\1\|ab\)/[\1|\2]/'
| [ab|c]

= A loop beside a reference may take nothing
$ lines xx xaax xaay | sed -n '/^\(x\)\(a*\)*\1$/='
| 1
| 2

= A loop beside a reference may go round thousands of times
$ fill=$(repeat 3000 ab); lines "x${fill}x" "x${fill}y" | sed -n 's/^\(.\)\(a\|b\)*\1$/\1\2/p'
| xb

= A doubled word is found between edges that are branches
$ lines 'so so good' 'it is is' 'this is it' 'a ab' | sed -n '/\(^\| \)\([a-z][a-z]*\) \2\( \|$\)/='
| 1
| 2

= A leading run is tried from each of its bytes only if it is in a group that comes again
$ lines aaab=ab aaab=b aaa=c | sed 's/\(a*b\)=\1$/[\1]/'
| aa[ab]
| aaa[b]
| aaa=c
$ lines 'aaab aacc' | sed 's/a*\([bc]\)\1/[&]/'
| aaab [aacc]

= A back-reference counts only for the starts that reach it, and may beat a shorter match there
needs GNU_EXTENSIONS
$ lines 'ab ab' 'ab=ab' 'ab=ba cd=cd' | sed -E 's/([a-z]+)(=\1)?/<\1|\2>/g'
| <ab|> <ab|>
| <ab|=ab>
| <ab|>=<ba|> <cd|=cd>

= A loop over a back-reference to nothing ends
needs GNU_EXTENSIONS
$ lines ab aaab b c | sed -E 's/(a*)\1+b/<&>/'
| a<b>
| <aaab>
| <b>
| c

= Three loose groups get their answer, if trying the paths one by one finds it soon
needs FAST_PATHS GNU_EXTENSIONS
$ awk 'BEGIN { for (x = 2; n++ < 600;) printf "%s", (x = (x * 75 + 74) % 65537) % 5 ? "a" : "b"; print "abac" }' |
> sed -E 's/^(a|ab).*(a|b).*([^c]+).*\3\2c/X/'
| X

= A group that must come again is no longer than what does, from any of many starts
needs FAST_PATHS GNU_EXTENSIONS
$ { seq 9700 9999 | tr '\n' ' '; echo '=9998 9999 ;'; } |
> sed -E 's/((.*|[0-9] )*|x+)=\1;/<\1>/' | tail -c 18
| 9997 <9998 9999 >

= A group need not come again if it is set anew, or if a match can avoid the reference
needs GNU_EXTENSIONS
$ seq 100 400 | tr -d '\n' > digits
$ { cat digits; echo ',7,=7,'; } | sed -E 's/^(([0-9]|[0-9]+)*,)+=\1$/<\1>/'
| <7,>
$ { cat digits; echo '=x'; } | sed -E 's/^(([0-9]|[0-9]+)*)=(\1|x)$/<\3>/'
| <x>

= A reference follows a repeat of any of a script's many sets
$ seq 10 60 | sed 's|.*|s/\\(x\\)[&]*\\1/<&>/|' > s
$ echo x95x | sed -f s
| <59>

= A repeated reference takes as many as it may, and gives them back whole
$ lines abababababc ababc abc | sed 's/\(ab\)\1\{1,2\}/<&>/'
| <ababab>ababc
| <abab>c
| abc
$ echo abababac | sed 's/\(ab\)\1*abac/<\1>/'
| <ab>
$ { repeat 3001 ab; echo c; } | sed 's/^\(ab\)\1*abc$/<\1>/'
| <ab>

= An empty reference comes any number of times, and an unset one no times
$ lines b ab | sed 's/^\(a*\)\1\{1000\}\1*b/<&>/'
| <b>
| ab
$ lines b aab | sed 's/^\(a\)*\1*b/<&>/'
| <b>
| <aab>
$ lines b aab | sed 's/^\(a\)*\1\{1,\}b/<&>/'
| b
| <aab>

= A group is as long as it can be, though a repeated reference in it must leave a run short
$ echo abaabb | sed 's/\(ab\)\(a*\1*\)b*/[\2]/'
| [aab]

= A repeated reference may differ in case, and so in length
needs UTF8 GNU_EXTENSIONS
$ echo 'sſSſx' | LC_ALL=C.UTF-8 sed -E 's/(s)\1*(.)x/\2/I'
| ſ

= A group keeps its text while a loop can lead back to a reference
needs GNU_EXTENSIONS
$ { printf 'xxxx-'; repeat 400 'xx,'; echo ';'; } | sed -E 's/^(x*)x*-((\1|y+)*y*,)*;$/<\1>/'
| <xx>

= Of many lengths that a group could have, the one that comes again last wins
needs GNU_EXTENSIONS
$ { printf 'abcdef'; seq 1000 5000 | tr -d '\n'; echo 'abcde,abcd;'; } | sed -E 's/(.{3,}).*\1/<\1>/'
| <abcd>;

= An ambiguous group is found where its text comes again, line after line
needs GNU_EXTENSIONS
$ hard=$(repeat 12 bab)x; lines "$hard" "$hard" xbabbbabbay babbx bbabbbbabbbbabba > in
$ sed -E 's/((b[ab]+)+bb)\1+a/<\1>/' in | tail -n 3
| x<babb>y
| babbx
| <bbabb>

= After a hard line, the groups that no reference names are still set
needs GNU_EXTENSIONS
$ lines "$(repeat 40 a)b$(repeat 40 c)ba" 'abaa-ab,cd;abaa' > in
$ sed -E '/^((a+|b*)+)(-ab,|c*)(c.;|b)\1$/!d; s//\4\3\1/' in
| cd;-ab,abaa

= Of equally long matches after a hard line, the group is the longest
needs GNU_EXTENSIONS
$ lines "$(repeat 40 a)b$(repeat 41 a)" aaaaxaaaa | sed -E 's/^((a|aa)+)a*[bx]a*\1$/<\1>/' | tail -n 1
| <aaaa>

= A group with many ends, a loose part and a counted reference get an answer on a long line
needs GNU_EXTENSIONS
$ { repeat 3000 a; printf ' '; repeat 5 'a '; echo .; } | sed -E 's/^(.*)a+aa\b( \1){5}/<\1>/'
| <a> .

= A line may have more places for a group to end than the matcher can keep
needs GNU_EXTENSIONS
$ { printf 'k,'; repeat 70000 'a,'; echo ';k,'; } > in; cat in in > twice
$ sed -E 's/^((k|a|x,)+,|(.,)*)(a,|b)*;\1$/<\1>/' twice
| <k,>
| <k,>

= A reference may start with fewer characters than its group can hold
needs GNU_EXTENSIONS
$ lines 'x  y' 'x x y' 'x  x  x' | sed -E 's/(x +)( *)\1*/<\1|\2>/'
| <x  |>y
| <x |>y
| <x  |>x
$ echo 'ac-bc bc-bc abb' | sed -E 's/((a|b)c)-\1/<\1>/g; s/(a|b)\1+/[&]/'
| ac-bc <bc> a[bb]

= A line may be just long enough for a counted reference
$ lines aaa aaaa ababababx | sed 's/\([ab]\{1,\}\)\1\{3\}/<\1>/'
| aaa
| <a>
| <ab>x

= Nested loops that hold a reference give their groups
needs GNU_EXTENSIONS
$ echo "x$(repeat 40 b)c" | sed -E 's/(x)((\1|b)*)*bbc/\2/' | wc -c
| 39

= A group before a loop of references is the longest that lets the rest match
needs GNU_EXTENSIONS
$ lines ab,ab,ab,ab ab,ab,ab ab,ac | sed -E 's/^(.*)(,\1)+$/<\1>/'
| <ab,ab>
| <ab>
| ab,ac

= A short match with a reference is found early in a long line, with the groups that none names
needs GNU_EXTENSIONS
$ repeat 20000 ab | sed -E 's/(([a-z]?\S+)+\>[^ab]|.)(bb\1+a{20,})*/<\1|\2>/2' | cut -c 1-8
| a<b|>aba

= A pattern that one line makes hard gives the same answers on the lines after it
needs GNU_EXTENSIONS
$ lines 'aa bcc' "$(repeat 3000 z)" 'aa bcc' | sed -E 's/(.)\1+/[\1]/g'
| [a] b[c]
| [z]
| [a] b[c]

= A long group must come again, in any case under I
needs GNU_EXTENSIONS
$ echo "Abcdefghijkl$(seq -s' ' 300)aBCDEFGHIJK;" | sed -E 's/^(.{4,}).*\1;/<\1>/I'
| <Abcdefghijk>

= Many groups in nested loops get an answer, as most of their texts do not come again
needs GNU_EXTENSIONS
$ script='s/(((.*|[^a]){2,}(.{0,2}){2}\3){1,3}(b+|\2)+|[^a]+([ab]|a*.{1,3})?'
$ script=$script'(^.?\>|[^a]*\6{0,2}|(\6.{2,}){2}\8)*){2,}[^a]{2,}/<&|\1>/I'
$ echo abababaabaaabababbbbbababbbbaaaaabbabbab | sed -E "$script"
| <abababaabaaabababbbbbababbbbaaaaabbabb|>ab

= A loop whose iteration may be empty ends at each of many starts
needs GNU_EXTENSIONS
$ repeat 5000 abyy | sed -E 's/((x{3,}|y*)*\2+\2)\1?/!/g' | tr -d '!' | wc -c
| 10000

= The groups before and in a part that holds a reference are each the longest
needs GNU_EXTENSIONS
$ echo "$(repeat 3000 x)ab-abab-c" | sed -E 's/(.*)(a.)-((\2)+|a)(.*)/<\2|\3|\4|\5>/'
| <ab|abab|ab|-c>
$ echo 'a,b,b,b;' | sed -E 's/^((a|z),)*(.)((,\3)*)(,b)?;|(y)/<\1|\2|\3|\4|\5|\6|\7>/'
| <a,|a|b|,b,b|,b||>

= A reference to a group of branches may be empty only if one of them is
needs GNU_EXTENSIONS
$ lines c aac ac | sed -E 's/^(a|b+)*\1c/<&>/'
| c
| <aac>
| ac
$ lines c aac ac | sed -E 's/^(a|b*)\1c/<&>/'
| <c>
| <aac>
| ac

= A reference that is first met late in the line finds its group there
needs GNU_EXTENSIONS
$ echo "$(repeat 5000 a);aaa" | sed -E 's/^(.*)a+a;\1/<\1>/'
| <aaa>

= A reference that one branch never reaches is still found by another
needs GNU_EXTENSIONS
$ echo "$(repeat 200 ab);b" | sed -E 's/^(([ab]+)*x\2|(a|b)*;\3)/<\3>/'
| <b>

= A long line is ruled out only if it lacks a character that every match needs
needs GNU_EXTENSIONS
$ lines "$(repeat 300 a)" "$(repeat 300 a)c" "c$(repeat 300 a)" | sed -E 's/(a+)*[bc]$/X/' | cut -c 1-2
| aa
| X
| ca
$ lines "$(repeat 12 a)" "$(repeat 12 a)7" | sed -E 's/(a|b){9,}[0-9]/X/' | cut -c 1-2
| aa
| X

= Branches and loops beside a reference give the groups of the one longest match
needs GNU_EXTENSIONS
$ echo 'xaa bb ycc z' | sed -E 's/(x|y|z)?(.)\2/<\1|\2>/g'
| <x|a> <|b> <y|c> z
$ echo 'aabbccx aabx x' | sed -E 's/((.)\2)*x/<\1|\2>/g'
| <cc|c> aab<|> <|>
$ echo 'a,b,b,b,c,dd,d' | sed -E 's/(^|,)([^,]+)(,\2)+(,|$)/\1\2\4/g'
| a,b,c,dd,d

# These follow POSIX. GNU sed takes the first branch that will do.
= Of two matches that end together, the one whose first group is longer wins
needs GNU_EXTENSIONS
$ echo abab | sed -E 's/(a|ab)(b?)\1\2/<\1|\2>/'
| <ab|>
$ echo abab | sed -E 's/(ab|a)(b?)\1\2/<\1|\2>/'
| <ab|>

= A group keeps nothing from an earlier match, nor from an iteration that failed
needs GNU_EXTENSIONS
$ echo 'aa x bb x' | sed -E 's/([ab])\1|(x)/<\1|\2>/g'
| <a|> <|x> <b|> <|x>
$ echo abcb | sed -E 's/(a(b)|ab(c)x)*c\2/<\1|\2|\3>/'
| <ab|b|>

= In a loop, only the last text of a group need come again, and only if the reference is taken
needs GNU_EXTENSIONS
$ lines "$(seq -s, 400),=400," "$(seq -s, 400),=7," | sed -nE 's/^([0-9]+,|.{9,})*=\1$/<\1>/p'
| <400,>
$ echo "$(seq -s, 400)=" | sed -E 's/^([0-9].+|.{2,})*=\1?$/X/'
| X
$ echo "$(seq -s, 400)=,400" | sed -E 's/^([0-9].+|.{2,})*=\1$/<\1>/'
| <,400>

= Free groups and their references get an answer where the pattern can have no DFA
needs GNU_EXTENSIONS UTF8 FAST_PATHS
$ echo "$(repeat 300 'ab ')" | LC_ALL=C.UTF-8 sed -E 's/(.*)(.*)(.*)\1*\2*\3*\xff?/[\2]/'
| []

= The groups of a loop that runs far must come again
needs GNU_EXTENSIONS
$ lines "$(seq -s, 3000),=" "$(repeat 2 "$(seq -s, 900),")=" | sed -nE 's/^((([0-9])\3?|,)*)\1=$/X/p'
| X

# POSIX leaves this open, and GNU sed garbles the line.
= Of nested loops, the inner takes the empty iteration that a reference needs
needs GNU_EXTENSIONS
$ echo 'a;' | sed -E 's/((a*)*)*\2;/<\1|\2>/'
| <a|>

# The long s has two bytes, and S is its capital.
= Ignoring case, a long group comes again in letters of another length
needs GNU_EXTENSIONS UTF8
$ echo "$(seq -ss 300)=$(seq -sS 300)" | LC_ALL=C.UTF-8 sed -E 's/^(.{900,})(=|x)+\1$/X/I'
| X
$ echo "$(seq -ss 300)=$(seq -sſ 300)" | LC_ALL=C.UTF-8 sed -E 's/^(.{900,})(=|x)+\1$/X/I'
| X

= Ignoring case in UTF-8, a group at the start of a long line gets an answer
needs GNU_EXTENSIONS UTF8 FAST_PATHS
$ seq -s, 15000 | LC_ALL=C.UTF-8 sed -nE 's/^(.*)[0-9]+.+(0\1)+$/<\1|\2>/Ip'
| <|0>

= The groups of a long match are found beside a reference that no path gets to
needs GNU_EXTENSIONS FAST_PATHS
$ repeat 100000 a | sed -E 's/^((.+)|(a*a)*[0-9]\3{55,60})(aaa)/<\3|\4>\n/'
| <|aaa>

= Paths meet if their groups hold the same short text, and not if it differs or is unset
needs GNU_EXTENSIONS
$ lines "ab$(repeat 300 -)b" "ab$(repeat 300 -)c" | sed -E 's/([a-c])(b|-|--)*-\1/<\1>/;s/-+/-/'
| a<b>
| ab-c
$ echo "x$(repeat 300 -)=" | sed -E 's/^(x|x(y*))(-|--)*\2=/<\1>/'
| <x>

= A group that an empty regex turns out to lack is empty, whatever an earlier match held
$ echo abc | sed 's/\(a\)\(b\)/\2\1/;s/\(c\)/&&/;s//[\1\2]/'
| ba[c]c

= A reference may have a long count
needs GNU_EXTENSIONS FAST_PATHS
$ echo "$(repeat 16000 xy)aac" | sed -E 's/(.)\1{1,32000}c/X/;s/(xy)*//'
| X
$ for n in 8 9 10 20001; do echo "$(repeat $n a)c"; done | sed -E 's/(a|b)\1{20000}c/X/;s/^(a|b)\1{8}c/Y/'
| aaaaaaaac
| Y
| aaaaaaaaaac
| X

= A pattern with references answers on a short line, however many others came before it
needs GNU_EXTENSIONS FAST_PATHS
$ { seq 300 | sed 's,.*,1s/(a|b)+(c|d&)/\&/,'; lines '/([ab]+) ?([ab]+)\2\1c/='; } > s
$ tosses=$(seq 300 | awk '{ printf "%s", $1 * $1 % 307 % 2 ? "aab" : "bab" }')
$ lines abbac "$tosses-c" | sed -nE -f s
| 1

= A start that one matcher gives up on half way is still tried in full
needs GNU_EXTENSIONS
$ lines "x$(repeat 150 a)baacd" | sed -E 's/^x((a)\2*)*b\1c/X/'
| Xd

= So is one at which a path goes inside a character
needs GNU_EXTENSIONS UTF8
$ lines "$(repeat 16 a)é" | LC_ALL=C.UTF-8 sed -E 's/(.)(\1|a)*\xc3/X/' | LC_ALL=C sed -n l
| X\251$

= A loop over a group is not followed where what comes next can never match
needs GNU_EXTENSIONS FAST_PATHS
$ script='s/^(( +| *\<|[ x]+ {3})+[a-z]{3}\2|^) {13}[^,]\1{49,60}$/X/I;s/  */_/'
$ { repeat 50000 ' '; echo; repeat 14 ' '; echo; } | LC_ALL=C.UTF-8 sed -E "$script"
| _
| X
$ repeat 2000 a | sed -E 's/.*(([[:upper:]]?.*[a]?)*\<\2*)\1aaaaaaa{2,}/<\1>\n/'
| <>

= Paths that cannot match do not take with them one that can
needs GNU_EXTENSIONS FAST_PATHS
$ { repeat 3000 a; echo '-a;'; } | sed -E 's/^((a+|a*b)+=\2|(a+)+-\3);/<\3>/'
| <a>

= A short group whose text does not come again ends the paths after it
needs GNU_EXTENSIONS FAST_PATHS
$ gap=$(repeat 200 "$(repeat 99 ' ')x")
$ lines " xx $gap" " xx $gap xx x" | sed -nE '/ ([^ ]{2}) .* (.+).+\1(.* )?\2/='
| 2

= Ignoring case, a long text outside ASCII is searched for a passage that comes again
needs GNU_EXTENSIONS UTF8 FAST_PATHS
$ text=$(seq -s '' 8000 | LC_ALL=C.UTF-8 sed y/0123456789/абвгдеёжзи/)
$ echo "ЮЯЫ${text}юяыю" | LC_ALL=C.UTF-8 sed -E 's/([^ ]+).*\1+/<\1>/I'
| <Ю>
$ echo "ЮЯЫ${text}юяы" | LC_ALL=C.UTF-8 sed -E 's/([^ ]+).*\1+/<\1>/I'
| <ЮЯЫ>

= Ignoring case, a copy may start with another byte, and have another length
needs GNU_EXTENSIONS UTF8
$ gap=$(repeat 400 -)
$ lines "in${gap}ıN-" "ſo${gap}So-" "so${gap}ſO-" "ря${gap}РЯ-" | LC_ALL=C.UTF-8 sed -E 's/^([^-]+).*\1/<\1>/I'
| <in>-
| <ſo>-
| <so>-
| <ря>-

= Ignoring case, letters of three bytes on either side of Chinese have their other case found
needs GNU_EXTENSIONS UTF8
$ gap=$(repeat 400 -)
$ lines "ⱥb${gap}ȺB-" "ꞔb${gap}ꟄB-" "ꞵb${gap}ꞴB-" "ꞍB${gap}ɥb-" "中b${gap}中B-" |
> LC_ALL=C.UTF-8 sed -E 's/^([^-]+).*\1/<\1>/I'
| <ⱥb>-
| <ꞔb>-
| <ꞵb>-
| <ꞍB>-
| <中b>-

= A text that starts inside a character says nothing of one that holds it whole
needs GNU_EXTENSIONS UTF8
$ word=А$(repeat 40 бвг)
$ echo "$word $(echo "$word" | LC_ALL=C.UTF-8 sed 's/А/а/')" |
> LC_ALL=C.UTF-8 sed -E 's/^\xd0?(\x90?[^ ]+)+ (\1|x)+$/<\2>/I;s/бвг//g'
| <а>

= A text that ends inside a character may come again where the whole character does not
needs GNU_EXTENSIONS UTF8
$ word=ю$(repeat 10 рст)
$ printf '%sА %s\320\n' "$word" "$word" |
> LC_ALL=C.UTF-8 sed -E 's/^(([^ ]+)+\xd0)\x90? (\1|x)+$/<\3>/I;s/рст//g'
% <ю\320>\n
$ printf '%sА %s\320\n' "$word" "$word" |
> LC_ALL=C.UTF-8 sed -E 's/^(([^ ]+)+\xd0?)\x90? (\1|x)+$/<\3>/I;s/рст//g'
% <ю\320>\n

= Many texts of a group do not make the search forget where it has been without one
needs GNU_EXTENSIONS FAST_PATHS
$ echo "$(repeat 300 a) a" | sed -E 's/(a+){7}a+\1{7} *\1a/X/'
| X a

= A run may give back all of a group that is referred to just after it
$ echo 'ab-' | sed 's/^\([a-z]*\)\1a/<\1>/'
| <>b-
$ echo 'abcabx' | sed 's/^\([a-z][a-z]*\)\(\)\1/<\1>/;s/\([a-c][a-c]*\)c\1/<\1>/'
| <ab>x

= Loops in loops get an answer where many paths meet, wherever the line lies in memory
needs GNU_EXTENSIONS FAST_PATHS
$ line=+kKk-kK--KkKK+k+-kKK-K---KKkk-kKK--+KkKKKKK+KKK-KKKKKK-k--KkkkK+KKKKkKK-k-KkkKK-
$ line=${line}k-K+k--KK+-K-+K+KK-K--KK+KkKkK+kK++KK-k-k-KKKKkKKK-kKkk-+k-K++-KKK-+K++kkK-Kk--k
$ line=${line}KKK+k+-kkk-K---Kkkk-kkK--+KKKkkKk+kKk-kKkKKK-k--KkkKk+KKkKKKk-k-kkkkK-K-K+k--kK+
$ line=${line}-k-+K+KK-k--KK+KkKkK+KK++KK-k-k-KKKKKKkK-kkKk-+K-k++-kKk-+K+
$ for n in 1 2 3 4 5 6 7 8; do lines "$(repeat $n aaa)" "$line"; done |
> sed -nE 's/^((.*){1,3}|\w{1,3}(-?)*){1,3}([^a]{3,})+.*\1\w/X/Ip' | uniq -c | tr -d ' '
| 8X+

= A group is cut to the longest text that comes again, and no further
$ lines abcde-abcd abcde-xabcdex abcde-bcd abcd-ab | sed 's/^\([a-z]\{3,\}\).*\1/<\1>/'
| <abcd>
| <abcde>x
| abcde-bcd
| abcd-ab

= The copy may start as late as all that lies before it allows
$ echo 'abcd--+12abcd' | sed 's/^\([a-z]*\)[a-z]*-*+[0-9]\{1,2\}\1$/<\1>/'
| <abcd>
$ echo 'abcd-=-=-abcd' | sed 's/^\([a-z]*\)[a-z]*-=-=-\1$/<\1>/'
| <abcd>
$ echo 'abcd..abcd' | sed 's/^\([a-z]*\)[a-z]*.\{2\}\1$/<\1>/'
| <abcd>

= The copy may lie beyond another reference, or an earlier one that is optional
$ echo 'uvwxyz-abcd-uvwxyzabcd' | sed 's/^\(.*\)-\([a-z]*\)[a-z]*-\1\2$/<\2>/'
| <abcd>
$ echo 'abcd-12345678abcd' | sed 's/^\([a-z]*\)[a-z]*-\1\{0,1\}[0-9]*\1$/<\1>/'
| <abcd>

= The copy may lie beyond a branch or a loop
needs GNU_EXTENSIONS
$ echo 'abcd-12345678abcd' | sed -E 's/^([a-z]*)[a-z]*-(\1|[0-9]*\1)$/<\1>/'
| <abcd>
$ echo 'abcd-1-2-3-4-abcd' | sed -E 's/^([a-z]*)[a-z]*(-[0-9])+-\1$/<\1>/'
| <abcd>

= The copy may lie beyond a character that starts as one in the pattern does
needs GNU_EXTENSIONS UTF8
$ echo 'abcdяю12345678abcd' | LC_ALL=C.UTF-8 sed -E 's/^([a-z]*)[a-zя]*я[^a-z]*\1$/<\1>/'
| <abcd>

= A group need not come again if its reference is optional
$ echo 'abcd-x' | sed 's/^\([a-z]*\)[a-z]*-\1*/<\1>/'
| <abcd>x

= A group is cut between characters
needs GNU_EXTENSIONS UTF8
$ echo 'abя-abю' | LC_ALL=C.UTF-8 sed -E 's/^([^-]*)(\x8f|я)-\1/<\1><\2>/'
| <ab><я>ю

= A copy lies in its group's line, unless something between can take a newline
needs GNU_EXTENSIONS
$ words=$(seq -s ' ' 1000 1100)
$ lines "$words xy" "xy $words" | sed -nE 'N;s/^.*\b([a-z]+)( .*)?(\s.*)*\b\1\b/<\1>/Mp' | cut -c-9
| <xy> 1000
$ lines "xy $words" "xy $words xy" | sed -nE 'N;s/^.*\b([a-z]+)( .*)*\b\1\b/<\1>/Mp' | cut -c-7
| xy 1000
| <xy>

= A whole file in which a reference could start at very many places gets an answer
needs GNU_EXTENSIONS FAST_PATHS
$ { echo xy; seq 100000; echo xy; } | sed -zE 's/^([a-z]+)\b.*\b\1/<\1>/'
| <xy>

= A second group counts where the first has come again, after many lines where it has not
needs GNU_EXTENSIONS
$ { seq -f 'north %g east south-west' 400; echo 'up left: left up.'; } > f
$ sed -E 'H;$!d;x;s/^.*\b([a-z]+) .*\b([a-z]+):.* \2 \1\./<\1,\2>/M' f | tail -n 2
| north 400 east south-west
| <up,left>
$ sed -E 's/^.*\b([a-z]+)[ :].*\b([a-z]+)[ :].*\2 \1\./<\1,\2>/' f | tail -n 2
| north 400 east south-west
| <up,left>

= A group that holds a reference may have several texts, of which only one comes again
needs GNU_EXTENSIONS
$ gap=$(repeat 80 -)
$ echo "axx bxx${gap}axx$gap" | sed -E 's/^(.|..)*(.(x)\3).*\2-*$/<\2>/'
| <axx>

= An optional group cannot be left out if it must come again
needs GNU_EXTENSIONS
$ lines "'a'" a '"a' | sed -E "s/^([\"'])?a\\1/Q/"
| Q
| a
| "a
$ lines abab bb | sed -E 's/^(a)*b\1?b/Q/'
| Q
| Q
$ lines bbaa bb | sed -E 's/^((a)?b?)+\2$/Q/'
| Q
| bb

= Paths meet wherever they found a short text, so a loop of references to one gets an answer
needs GNU_EXTENSIONS FAST_PATHS
$ { repeat 50000 a; echo .; } | sed -E 's/^([a])\1?aaaaa+(\b\1|\1)*\2*/X/'
| X.

= A start that one matcher gave up on rules out no later start with another text
needs GNU_EXTENSIONS UTF8
$ echo "bé$(repeat 40 -)" | LC_ALL=C.UTF-8 sed -E 's/((())\xa9|)((.*))(\3|)*é\5/<&>/' | tr -d -
| b<é>

= A first group that never comes again ends a search in which no path gets to its reference
needs GNU_EXTENSIONS FAST_PATHS
$ { printf 'zzz: '; seq -s ' ' 3000; } > f
$ sed -nE 's/^(\w+):.* (\w+) .* (\w+) .* \2 \3 \3 \2 \1/X/p' f
$ seq -f 'word number %g' 2000 | tr '\n' ' ' | sed 's/^/zzz: /' > f
$ sed -nE 's/^(\w+):.*(.{10,}).*\2\2.*\1/X/p' f
