# Where small seds go wrong: the script language and its regexes.

= Change only the first match, which is on line 1
needs GNU_EXTENSIONS IN_PLACE
$ printf 'server a.example\nserver b.example\n' > ntp.conf
> sed -i '0,/^server/s/^server/pool/' ntp.conf && cat ntp.conf
| pool a.example
| server b.example

= Change only the first match, further down, reusing the address regex
needs GNU_EXTENSIONS
$ printf '# ports\nport 1\nport 2\n' | sed '0,/^port/{s//uplink/}'
| # ports
| uplink 1
| port 2

= Upper-case a hardware address
needs GNU_EXTENSIONS
$ echo 'hw 02:1a:2b:3c:4d:5e' | sed 's/ .*/\U&/'
| hw 02:1A:2B:3C:4D:5E

= Build a display name with \u, \L, \U and \E
needs GNU_EXTENSIONS
$ echo 'gUEST_net wpa3' | sed -E 's/([a-zA-Z]+)_([a-z]+) (.*)/\L\u\1\E \u\2 (\U\3\E) ok/'
| Guest Net (WPA3) ok

= Upper-case the headings of a help text
needs GNU_EXTENSIONS
$ printf 'usage:\n  mkimg DIR\nexit status:\n' | sed 's/^\([a-z ]*\):$/.SH \U\1/'
| .SH USAGE
|   mkimg DIR
| .SH EXIT STATUS

= A named branch directly before }
needs GNU_EXTENSIONS
$ printf 'a \\\nb \\\nc\nd\n' | sed ':j;/\\$/{N;s/\\\n//;bj}'
| a b c
| d

= Any character but backslash and newline may delimit s
$ echo 'root=/dev/sda1' | sed 's[/dev/sda1[/dev/md0['
| root=/dev/md0

= Exit with a chosen status when no line matched
needs GNU_EXTENSIONS
$ t() { printf 'a=1\nb=2\n' | sed "/^$1=/{s/=.*/=9/;h};\${x;/./!{x;q7};x}"; echo "status $?"; }
> t a; t c
| a=9
| b=2
| status 0
| a=1
| b=2
| status 7

= A bracket expression holding the delimiter and ending in a backslash
$ printf '%s\n' 'x/y\z' | sed 's/[/\]/_/g'
| x_y_z

= An escaped delimiter, backslash and & all come out as themselves
$ echo 'pw: x' | sed 's|x$|a\|b\\c\&d|'
| pw: a|b\c&d

= Replace a line with the output of a command built from it
needs GNU_EXTENSIONS EXEC
$ printf 'size 4 512\nname boot\n' | sed 's/^size \(.*\) \(.*\)/echo bytes $((\1 * \2))/e'
| bytes 2048
| name boot

= Insert the output of a command before a line
needs GNU_EXTENSIONS EXEC
$ printf 'top\nend\n' | sed '/^end/e echo generated'
| top
| generated
| end

= Quote a question mark with a needless backslash
needs GNU_EXTENSIONS
$ echo 'tty? log*' | sed 's/\?/[?]/'
| tty[?] log*

= A needlessly escaped plus just after \(
needs GNU_EXTENSIONS
$ echo 'gain +3 dB' | sed 's/\(\+[0-9]\)/<\1>/'
| gain <+3> dB

= The three GNU operators in a basic regex
needs GNU_EXTENSIONS
$ printf 'eth10\nwlan\nbr0\n' | sed -n 's/^\(eth\|wlan\)\([0-9]\+\)\?$/\1:\2/p'
| eth:10
| wlan:

= Unescaped + ? | are literal in a basic regex, escaped they are operators
needs GNU_EXTENSIONS
$ printf 'a+\naa\nb|c\nc\n' | sed -n '/^a+$/s/^/L /p;/^a\+$/s/^/O /p;/^b|c$/s/^/L /p;/^b$\|^c$/s/^/O /p'
| L a+
| O aa
| L b|c
| O c

= A malformed interval is refused with nothing printed
needs GNU_EXTENSIONS
$ echo '{"a":{"b":1}}' | sed 's/"a":\{[^}]*/X/' || echo failed
| failed
! 0

= Bare braces are ordinary in a basic regex
$ echo '{"fault":{"code":7},"id":2}' | sed 's/.*"fault":{\([^}]*\)}.*/\1/'
| "code":7

= Cut a line to 300 characters
needs GNU_EXTENSIONS
$ printf '%0400d\n' 0 | sed -E 's/^(.{300}).*/\1/' | wc -c
| 301

= Only real word starts match in a global replace
needs GNU_EXTENSIONS
$ echo 'aaa ab ba' | sed 's/\<a/X/g'
| Xaa Xb ba

= Split a command line on runs of blanks
needs GNU_EXTENSIONS
$ echo 'quiet  slot=b   ro' | sed -E 's/[ ]+/\n/g'
| quiet
| slot=b
| ro

= Take every second line of name and value pairs
needs GNU_EXTENSIONS
$ printf 'rx\n10\ntx\n20\nerr\n0\n' | sed -n '0~2p'
| 10
| 20
| 0

= Undo the octal escapes of a mount table, written as literal text
$ printf '%s\n' '/mnt/usb\040disk\134x' | sed 's/\\040/ /g;s/\\134/\\/g'
| /mnt/usb disk\x

= -E, -r and the long option mean the same
needs GNU_EXTENSIONS LONG_OPTIONS
$ for o in -E -r --regexp-extended; do echo 'sda12' | sed $o 's/([a-z]+)([0-9]+)/\2 \1/'; done
| 12 sda
| 12 sda
| 12 sda

= \n in one-line c and a text starts a new line
needs GNU_EXTENSIONS
$ printf '[log]\nfile=x\n' | sed -e '/^file=/c file=none\nlevel=3' -e '/^\[log/a size=0\nkeep=1'
| [log]
| size=0
| keep=1
| file=none
| level=3

= The two-line form keeps leading blanks too
$ printf 'dns:\n  port: 53\n' | sed '/port/i\
>   bind: any'
| dns:
|   bind: any
|   port: 53

= Look a host up whatever its case
needs GNU_EXTENSIONS
$ printf 'Kiosk-7;192.0.2.7\nlab-1;192.0.2.1\n' | sed -n '/^kiosk-7;/Is/.*;//p'
| 192.0.2.7

= Blanks, } and a comment may follow flags
needs GNU_EXTENSIONS
$ echo 'a-a' | sed -n '/a/{s/a/b/g p}  # done'
| b-b

= A dollar sign in a replacement is only text
$ echo 'svc:!:1' | sed 's/!/$6$n0$1x/'
| svc:$6$n0$1x:1

= Print only the lines that were changed
needs GNU_EXTENSIONS
$ printf 'name x\nrev 12\n' | sed 's/^rev //;t;d'
| 12

= An escaped delimiter that is also an operator: literal in a basic regex
needs GNU_EXTENSIONS
$ echo 'a|b a b' | sed 's|a\|b|X|g'; echo '1+2 112' | sed 's+1\+2+X+g'
| X a b
| X 112

= Delete every host block with the line after it
needs GNU_EXTENSIONS
$ printf 'host\n a\nkeep\nhost\n b\nlast\n' | sed '/^host/,+1d'
| keep
| last

= Reading a line with n clears the flag that t tests
$ printf 'a\nb\n' | sed -e 's/a/A/' -e n -e t -e 's/$/ fell through/'
| A
| b fell through

= An optional group that did not match is empty in the replacement
$ printf 'mmcblk0p2\nsda2\n' | sed -E 's/^(mmcblk[0-9]|sd[a-z])(p)?([0-9])$/\1[\2]\3/'
| mmcblk0[p]2
| sda[]2

= Remove a word wherever it stands in a list
needs GNU_EXTENSIONS
$ printf 'ro quiet\nquiet ro\nroot x\n' | sed 's/\(^\| \)ro\( \|$\)//'
| quiet
| quiet
| root x

= Print the first line that a substitution changed, in the spelling both accept
needs GNU_EXTENSIONS
$ printf 'link up\naddr 192.0.2.4/24\naddr 192.0.2.5/24\n' | sed -n 's,^addr \(.*\)/.*,\1,;T;p;q'
| 192.0.2.4
