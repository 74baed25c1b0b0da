/* The applets. Each takes main()'s `argv`, returns the exit status, and runs once in a process. */
#ifndef LIBBB_APPLETS_H
#define LIBBB_APPLETS_H

int sed_applet(char **argv);
int psed_applet(char **argv);
int s2p_applet(char **argv);
int plan9_sed_applet(char **argv);

/* For another program, which may call it again. */
int sed_main(int argc, char **argv);

#endif
