# Files past 4 GB. They are sparse, with a newline every 16 MiB. `make test-slow` runs these.

= Input is read past 4 GB, and q leaves the offset there
needs slow
$ make_large_file f; { sed -n '/^first/q'; cat; } < f
| last

= A file past 4 GB is edited in place
needs IN_PLACE slow
$ make_large_file f; sed -i 's/^last/LAST!/' f; tail -n 2 f; stat -c %s f
| first
| LAST!
| 4311744525
