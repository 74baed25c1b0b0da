/* Each returns its exit status or, after a fatal error, ends the program. */
#ifndef LIBBB_APPLETS_H
#define LIBBB_APPLETS_H

int sed_main(int argc, char **argv);
int psed_main(int argc, char **argv);
int s2p_main(int argc, char **argv);
int plan9_sed_main(int argc, char **argv);

#endif
