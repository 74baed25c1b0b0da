# --sandbox leaves no way to run a command or to open a file that the script names.
needs LONG_OPTIONS

= Each such command is refused, even where it would never run
$ refuses 'sed --sandbox' 'r f' 'R f' '0r f' 'w f' 'W f' 's/a/b/w f' 'w /dev/stdout' 'r /dev/stdin'
$ refuses 'sed --sandbox' e 'e touch f' 's/.*/touch f/e' 's/.*/touch f/gpe' '99{/x/!{e
> }}'
$ ls

= A script file is held to it too
$ echo 'w f' > s; echo a | sed --sandbox -f s
! 1
$ ls
| s

= It also covers the pieces that come before it
$ echo a | sed -e 'w f' --sandbox
! 1
$ ls

= Other scripts run as usual
$ echo were > f; sed --sandbox 's/w/r/;y/e/w/' f
| rwrw
