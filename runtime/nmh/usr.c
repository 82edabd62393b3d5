/* The USR function of a program that brings none. It is alone in its file, so that the linker
 * leaves it in the library when the user's own C file defines nmh_usr(). */
#include <nmhbasic/nmh.h>

RT_REPLACEABLE int16_t nmh_usr(int16_t argument) {
    nmh_fail(nmh_usr_site, NMH_NIM,
             "USR(%d) has nothing to call; build with a C file that defines "
             "int16_t nmh_usr(int16_t)",
             (int)argument);
}
