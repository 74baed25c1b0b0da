# A feature that is switched off is refused before any input is read, never misread.

= Without w files, the command is refused
needs !WRITE_FILES
$ echo aa > f; sed 'w out' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without w files, the flag is refused
needs !WRITE_FILES
$ echo aa > f; sed 's/a/b/w out' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without in-place editing, -i is refused
needs !IN_PLACE
$ echo aa > f; sed -i s/a/b/ f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \+ is refused, not read as a plus sign
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/a\+/b/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \w is refused, not read as a letter
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/\w/b/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \U is refused, not written as a letter
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/a/\U&/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, a step address is refused
needs !GNU_EXTENSIONS
$ echo aa > f; sed 1~2d f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, 0,/re/ is refused
needs !GNU_EXTENSIONS
$ echo aa > f; sed 0,/a/d f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without the e command, it is refused
needs !EXEC
$ echo aa > f; sed 'e touch ran' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without wrapping, l still lists, on one line
needs !LIST_WRAP
$ printf '%0100d\t\n' 0 | sed -n l
| 0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\t$

= A name whose applet is not built is refused, not run as sed
needs !PSED
$ echo a | psed p || echo refused
| refused
! 0
