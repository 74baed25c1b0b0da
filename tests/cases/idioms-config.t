# Idioms that read and edit configuration files.

= Read one user's hash
$ printf 'admin:$5$ab$c/d.:19000::\nadmin2:*:1::\n' | sed -n 's/^admin:\([^:]*\):.*/\1/p'
| $5$ab$c/d.

= Change one user's shell
$ printf 'op:x:5:5::/home/op:/bin/false\nopx:x:6:6::/:/bin/false\n' | sed '/^op:/s@[^:]*$@/bin/ash@'
| op:x:5:5::/home/op:/bin/ash
| opx:x:6:6::/:/bin/false

= Add a member, with a comma only when needed
needs IN_PLACE
$ printf 'dial:x:20:\nusb:x:21:ann\n' > group
> sed -i -e '/[^:]$/s/$/,/' -e 's/$/modem/' group; cat group
| dial:x:20:modem
| usb:x:21:ann,modem

= Remove one member by whole word
needs GNU_EXTENSIONS
$ echo 'usb:x:21:ann,anna,joann' | sed 's/\<ann\>,\?//'
| usb:x:21:anna,joann

= Find the numbers of anonymous sections
$ printf "fw.@zone[0].name='lan'\nfw.@zone[12].name='dmz'\n" | sed -n "s/^fw\.@zone\[\([0-9]*\)\]\.name='dmz'/\1/p"
| 12

= Change an option in one section only
needs IN_PLACE
$ printf "config net 'a'\n\toption mtu '1'\n\nconfig net 'b'\n\toption mtu '1'\n" > net
> sed -i "/^config net 'b'/,/^\$/s/mtu .*/mtu '9'/" net; cat net
| config net 'a'
% \toption mtu '1'\n
|
| config net 'b'
% \toption mtu '9'\n

= Add a tab-indented option after a section line
needs GNU_EXTENSIONS IN_PLACE
$ printf 'config led\n\toption a 1\n' > sys
> sed -i '/^config led/a\\toption b 2' sys; cat sys
| config led
% \toption b 2\n
% \toption a 1\n

= Add an indented line through the replacement
needs GNU_EXTENSIONS
$ printf 'config dns\n' | sed 's/^config dns$/&\n\tlist server 192.0.2.53/'
| config dns
% \tlist server 192.0.2.53\n

= Print the whole paragraph that holds a word
$ printf 'host\n n cam\n\nhost\n n nas\n ip 4\n' | sed -e '/./{H;$!d;}' -e 'x;/n nas/!d'
|
| host
|  n nas
|  ip 4

= Read a key of one section
$ printf '[a]\nport = 1\n[b]\nname=x\nport = 2\n[c]\nport=3\n' | sed -n '/^\[b\]/,/^\[/s/^port *= *//p'
| 2

= Read a key with an n loop and labels ended by semicolons
needs GNU_EXTENSIONS
$ printf '[a]\nk=1\n[b]\nj=0\nk=2\n' | sed -n '/^\[b]/ { :l; n; /^k=/ { s///p; q; }; b l; }'
| 2

= Flatten sections into names using the hold space
$ printf '[lan]\nip=1\n[wan]\nip=2\nmtu=3\n' | sed -n -e '/^\[\(.*\)]$/{s//\1/;h;d;}' -e 'G;s/\(.*\)\n\(.*\)/\2_\1/p'
| lan_ip=1
| wan_ip=2
| wan_mtu=3

= Add several lines, the first directly after the a
needs GNU_EXTENSIONS IN_PLACE
$ printf '[Unit]\nName=x\n' > x.service
> sed -i -e '/^\[Unit]/aWants=a.target\
>     After=b.target' x.service; cat x.service
| [Unit]
| Wants=a.target
|     After=b.target
| Name=x

= Set a key whether or not it is commented out
needs IN_PLACE
$ printf '#Port 22\n# Port forwarding notes\nUseDNS yes\n' > sshd
> sed -i -E -e 's/^#?(Port) [0-9]+$/\1 2200/' -e 's/^#?(UseDNS) .*/\1 no/' sshd; cat sshd
| Port 2200
| # Port forwarding notes
| UseDNS no

= A starred group for any number of comment marks
needs IN_PLACE
$ printf '##MODE=a\nMODE=b\nXMODE=c\n' > c; sed -i 's/^\(#\)*MODE=.*/MODE=z/' c; cat c
| MODE=z
| MODE=z
| XMODE=c

= Replace a key or append it if absent
needs GNU_EXTENSIONS IN_PLACE
$ s() { sed -i "/^$1=/{h;s/=.*/=$2/};\${x;/./!{x;s/\$/\n$1=$2/;x};x}" c; }
> printf 'a=1\nb=2\n' > c; s a 7; s n 8; cat c
| a=7
| b=2
| n=8

= Replace a whole line with one-line c
needs GNU_EXTENSIONS IN_PLACE
$ printf 'x\nPREFIX = /usr/local\ny\n' > mk; sed -i '/^PREFIX/c\PREFIX = /usr' mk; cat mk
| x
| PREFIX = /usr
| y

= Replace a marked block with one text
$ printf 'a\n#BEGIN\nold1\nold2\n#END\nb\n' | sed '/^#BEGIN/,/^#END/c\
> #BEGIN\
> new\
> #END'
| a
| #BEGIN
| new
| #END
| b

= Add a command before the exit line of a start-up script
needs GNU_EXTENSIONS IN_PLACE
$ printf '#!/bin/sh\nexit 0\n' > rc.local; sed -i '/^exit 0/i /usr/bin/blink &' rc.local; cat rc.local
| #!/bin/sh
| /usr/bin/blink &
| exit 0

= Add a header line; an empty file stays empty
needs GNU_EXTENSIONS IN_PLACE
$ echo a > 1; : > 2; sed -i '1i # generated' 1 2; cat 1; wc -c < 2
| # generated
| a
| 0

= The text of a comes in the next -e
needs GNU_EXTENSIONS
$ echo 'a' | sed -e '$a\' -e 'b' -e 's/a/A/'
| A
| b

= One-line text runs to the end of the line, semicolons and braces included
needs GNU_EXTENSIONS
$ echo 'http {' | sed '1a server { listen 80; }'
| http {
| server { listen 80; }

= Insert piped text into a file
needs GNU_EXTENSIONS IN_PLACE
$ printf 'a\nc\n' > f; echo b | sed -i '1r /dev/stdin' f; cat f
| a
| b
| c

= Keep a backup of each edited file
needs IN_PLACE
$ echo a > 1; echo a > 2; sed -i.orig 's/a/b/' 1 2; ls; cat 1 2.orig
| 1
| 1.orig
| 2
| 2.orig
| b
| a

= q in place keeps only the lines up to there
needs IN_PLACE
$ seq 5 > f; sed -i 2q f; cat f
| 1
| 2

= Remove a job by its path
needs IN_PLACE
$ printf '* * * * * /usr/bin/poll\n0 3 * * * /sbin/trim\n' > cron; sed -i '\#/usr/bin/poll#d' cron; cat cron
| 0 3 * * * /sbin/trim

= Rewrite the line that ends in a marker comment
needs IN_PLACE
$ printf '::sysinit:/etc/rc\n#tty::respawn:x # SERIAL\n' > inittab
> sed -i -e '/# SERIAL$/s~^[^ ]*~ttyS1::respawn:/sbin/getty~' inittab; cat inittab
| ::sysinit:/etc/rc
| ttyS1::respawn:/sbin/getty # SERIAL

= Rewrite the loopback entry with a tab
needs GNU_EXTENSIONS IN_PLACE
$ printf '127.0.1.1 old\n::1 localhost\n' > hosts; sed -i 's/^\(127\.0\.1\.1\)\s.*/\1\tgate gate.lan/' hosts; cat hosts
% 127.0.1.1\tgate gate.lan\n
| ::1 localhost

= List name servers on one line
$ printf 'search lan\nnameserver 192.0.2.1\nnameserver 2001:db8::1\n' | sed -n -e '/^nameserver /{s///;H;}' -e '${x;s/\n/ /g;s/^ //p;}'
| 192.0.2.1 2001:db8::1

= Turn the dots of a key, not of its value, into slashes
$ echo 'net.core.name = a.b' | sed -e :a -e 's,^\([^=.]*\)\.,\1/,' -e ta
| net/core/name = a.b

= Read values with either quote or none
$ printf 'A="x y"\nB='"'"'z'"'"'\nC=w\n' | sed -E "s/^[A-Z]+=[\"']?([^\"']*)[\"']?\$/\\1/"
| x y
| z
| w

= Remove quotes only when they pair up
$ printf '%s\n' '"a"' "'b'" "\"c'" | sed "s/^\([\"']\)\(.*\)\1\$/\2/"
| a
| b
| "c'

= Fill a template whose markers hold bars
$ printf 'name = |HOST|\nnets = |NETS| |HOST|\n' | sed -e 's#|HOST|#gate#g' -e 's#|NETS|#192.0.2.0/24#g'
| name = gate
| nets = 192.0.2.0/24 gate

= Fill bracketed markers in an address
$ echo 'https://d.example/u?h=[NAME]&a=[ADDR]' | sed -e 's%\[NAME\]%gate%' -e 's%\[ADDR\]%2001:db8::7%'
| https://d.example/u?h=gate&a=2001:db8::7

= Fill markers written with braces and dollars
$ echo '${ROOT}/{ID}.tar' | sed 's,${ROOT},/srv,;s/{ID}/42/'
| /srv/42.tar

= Lower-case literal replacement text
needs GNU_EXTENSIONS
$ echo 'img-%n.bin' | sed 's,%n,\LMyRouter OS,'
| img-myrouter os.bin
