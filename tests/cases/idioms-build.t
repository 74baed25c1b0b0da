# Idioms of firmware builds: packages, Kbuild, autoconf and libtool.

= Split a dependency field into names
$ printf 'Package: a\nDepends: libc, b (>= 1.2), c\n' | sed -n '/^Depends: */{s///;s/ *([^)]*)//g;s/,//g;p;}'
| libc b c

= Remove one package's record
needs IN_PLACE
$ printf 'Package: a\nV: 1\n\nPackage: ab\nV: 2\n\n' > status; sed -i '/^Package: a$/,/^$/d' status; cat status
| Package: ab
| V: 2
|

= Enable one feed and move all to https
needs IN_PLACE
$ printf 'http://m.example/main\n#http://m.example/extra\n' > repos; sed -i -e '/extra$/s/^#//' -e 's;^http:;https:;' repos; cat repos
| https://m.example/main
| https://m.example/extra

= Switch options on and off in a kernel configuration
needs IN_PLACE
$ printf '# CONFIG_A is not set\nCONFIG_B=y\nCONFIG_BB=m\n' > .config
> sed -i -e 's/^# \(CONFIG_A\) is not set$/\1=y/' -e 's/^\(CONFIG_B\)=.*/# \1 is not set/' .config; cat .config
| CONFIG_A=y
| # CONFIG_B is not set
| CONFIG_BB=m

= Delete an option by whole word
needs GNU_EXTENSIONS
$ printf 'CONFIG_B=y\n# CONFIG_B is not set\nCONFIG_BB=y\n' | sed '/\<CONFIG_B\>/d'
| CONFIG_BB=y

= Map machine names with unquoted scripts
$ printf 'i586\narmv7l\nmips64\n' | sed -e s/i.86/x86/ -e s/^arm.*/arm/ -e /^mips/s/64//
| x86
| arm
| mips

= Turn assembler markers into defines
$ printf '\tnop\n\t.ascii "=>SZ $24 sizeof(x)"\n' | sed -n '/"=>/{s:.*"=>\(.*\)":\1:;s:^\([^ ]*\) [$#]*\([^ ]*\) \(.*\):#define \1 \2 /* \3 */:p;}'
| #define SZ 24 /* sizeof(x) */

= A symbol filter with comments, blank lines and #n
$ printf '#n\n# local names\n\n/ \\.L/d\n  # types\n/ [Uw] /d\n/ \\$/d\np\n' > f.sed
> printf '1 T main\n2 t .L3\n3 U x\n4 t $d\n' | sed -f f.sed
| 1 T main

= Strip annotations from a header with word tests
needs GNU_EXTENSIONS
$ echo 'int f(char __usr *p, int __usr_n) __pack;' | sed -E 's/([ (])__usr\s/\1/g;s/\b__pack\b/__attribute__((packed))/'
| int f(char *p, int __usr_n) __attribute__((packed));

= A blank between s and its flag
needs GNU_EXTENSIONS
$ printf 'menu: x\n\tcc\n' | sed 's/^\([a-z]*\):.*/\1/ p; d'
| menu

= Treat files separately and name each
needs GNU_EXTENSIONS
$ printf 'a\nb\n' > 1; printf 'c\nd\n' > 2; sed -s -n '1F;$p' 1 2
| 1
| b
| 2
| d

= Take a version from a tool's first line
$ printf 'cc (Vendor 3.1-2) 12.4.0\nmore 9.9\n' | sed -e 's/.* \([0-9]*\)\.\([0-9]*\)[^ ]*$/\1 \2/' -e q
| 12 4

= Fix the interpreter line only
needs IN_PLACE
$ printf '#!/opt/host/bin/sh -e\necho "#!/x/sh"\n' > s; sed -i '1s,^#!.*/sh,#!/bin/sh,' s; cat s
| #!/bin/sh -e
| echo "#!/x/sh"

= A dirname built of blocks that quit
$ for p in a/b/c/ /x y; do echo "X$p" | sed '/^X\(.*[^/]\)\/[^/][^/]*\/*$/{
>   s//\1/
>   q
> }
> /^X\//{
>   s/.*/\//
>   q
> }
> s/.*/./; q'; done
| a/b
| /
| .

= Clear the substitution flag with a branch to the next line
$ printf ' @a@\n b\n' | sed 's/^ //
> t fresh
> :fresh
> s/@a@/A/
> t
> s/$/ (as is)/'
| A
| b (as is)

= Number lines with = and a second sed
$ printf 'x\nat HERE\n' | sed = | sed 'N;s/^\([0-9]*\)\n\(.*\)HERE/\2\1/;s/^[0-9]*\n//'
| x
| at 2

= A script of 99 long commands and about 7 kB
$ a=$(printf '%034d' 0); for i in $(seq 99); do echo "s/$a$i/$i$a/"; done > s.sed; echo "${a}7 end" | sed -f s.sed
| 70000000000000000000000000000000000 end

= Cut a long value into pieces with an interval and D
$ printf '%0200d\n' 1 | sed -n 's/^.\{90\}/&\
> /;P;D'
| 000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
| 000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
| 00000000000000000001

= \n in y is a newline
$ echo 'a b c' | sed 'y/ /\n/'
| a
| b
| c

= An interval with no minimum after a bracket
needs GNU_EXTENSIONS
$ printf 'fmt pe-x\nfmt pei-x\nfmt peii-x\n' | sed '/pe[i]\{,1\}-/d'
| fmt peii-x

= Make empty rules of the prerequisites in a dependency file
$ printf 'a.o: a.c \\\n b.h\n' | sed -e 's/^[^:]*: *//' -e 's/ *\\$//' -e 's/^ *//' -e 's/$/:/'
| a.c:
| b.h:
