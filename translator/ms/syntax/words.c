/* The words of MMBasic and bwBASIC, for messages: ours, and those that we refuse by name. */
#include "translator/ms/syntax/words.h"

#include "translator/ms/syntax/keywords.h"
#include "translator/support/slips.h"

#include <string.h>

const char *ms_command_spelling(MsCommand command) {
    static const char *const spellings[] = {
#define MS_COMMAND(name, spelling, dialects, form, fewest, most) spelling,
#include "translator/ms/syntax/commands.def"
    };
    return spellings[command];
}

const char *ms_function_spelling(MsFunction function) {
    static const char *const spellings[] = {
#define MS_FUNCTION(name, spelling, dialects, fewest, most) spelling,
#include "translator/ms/syntax/functions.def"
    };
    return spellings[function];
}

typedef struct Foreign {
    Dialect dialect;
    MsUse use;
    const char *reason;
    const char *words; /* each between blanks */
} Foreign;

#define LATER "belongs to a later version of MMBasic than 5.04 for DOS"
#define HARDWARE "needs the hardware of a Micromite or its kin, and is not in MMBasic for DOS"
#define ABSENT "is in other BASICs, but not in "

static const Foreign foreign_words[] = {
    {DIALECT_MMBASIC, MS_USE_COMMAND, LATER,
     " ARRAY AUTOSAVE CALL CAT CHAIN COPY CSUB CFUNCTION CURSOR DEFINEFONT EXECUTE FLUSH INC "
     "LIBRARY LMID LONGSTRING MATH REDIM RENAME SETTITLE SORT STATIC STRUCT SYNC TYPE VAR XMODEM "},
    {DIALECT_MMBASIC, MS_USE_COMMAND, HARDWARE,
     " ADC ARC BACKLIGHT BITBANG BLIT BOX CAMERA CIRCLE COLOR COLOUR CONTROLLER CPU DAC DEVICE "
     "DHT22 DRAW3D "
     "DRIVE FLASH FONT FRAMEBUFFER GUI HUMID I2C I2C2 IMAGE INTERRUPT IR IRETURN KEYPAD KEYBOARD "
     "LCD LINE "
     "LOCATE MAP MODE MOUSE ONEWIRE PAGE PIN PIO PIXEL PLAY POKE POLYGON PORT PRESET PSET PULSE "
     "PWM RBOX "
     "RTC SERVO SETPIN SETTICK SOUND SPI SPI2 SPRITE TEMPR TEXT TILE TONE TRIANGLE TURTLE WATCHDOG "
     "WEB WII WS2812 "},
    {DIALECT_MMBASIC, MS_USE_FUNCTION, LATER,
     " ATAN2 BASE$ BIN2STR$ BIT BOUND BYTE CALL CHOICE DATETIME$ DAY$ DIR$ EPOCH FIELD$ FORMAT$ "
     "INV JSON$ LCOMPARE LGETBYTE LGETSTR$ LINSTR LLEN MATH MM.CMDLINE$ MM.INFO MM.INFO$ STR2BIN "
     "TRIM$ "},
    {DIALECT_MMBASIC, MS_USE_FUNCTION, HARDWARE,
     " CTRLVAL DISTANCE GETSCANLINE GPS KEYDOWN MM.FONTHEIGHT MM.FONTWIDTH MM.HPOS MM.HRES MM.I2C "
     "MM.ONEWIRE MM.VPOS MM.VRES MM.WATCHDOG MOUSE MSGBOX PEEK PIN PIXEL PORT PULSIN RGB SPI SPI2 "
     "SPRITE TEMPR TOUCH "},
    {DIALECT_MMBASIC, MS_USE_COMMAND, ABSENT "MMBasic",
     " COMMON DECLARE DEF DEFDBL DEFINT DEFSNG DEFSTR FIELD GET LPRINT LSET MERGE PUT RESUME RSET "
     "SHELL STOP SWAP WIDTH WRITE "},
    {DIALECT_BWBASIC, MS_USE_COMMAND, ABSENT "bwBASIC",
     " BEEP CIRCLE CLOAD COLOR CONT DECLARE DRAW KEY LLIST LPRINT MAT NULL OUT PLAY PLOT POKE PSET "
     "RENUM RESUME SCREEN SOUND WAIT "},
    {DIALECT_BWBASIC, MS_USE_FUNCTION, ABSENT "bwBASIC", " FRE INP INPUT$ LPOS PEEK USR VARPTR "},
};

const char *ms_refusal(Dialect dialect, const MsName *name, MsUse use, Arena *arena) {
    const char *word = arena_format(arena, "%s%.1s", name->folded, &name->suffix);
    const char *padded = arena_format(arena, " %s ", word);
    for (int32_t index = 0; index < COUNT_OF(foreign_words); index++) {
        const Foreign *foreign = &foreign_words[index];
        if (foreign->dialect == dialect && foreign->use == use &&
            strstr(foreign->words, padded) != NULL)
            return arena_format(arena, "%s %s", word, foreign->reason);
    }
    return NULL;
}

const char *ms_refusal_as_later(const char *phrase, Arena *arena) {
    return arena_format(arena, "the statement %s " LATER, phrase);
}

static RtText text_of(const char *word) {
    return rt_text(word, (int32_t)strlen(word));
}

const char *ms_similar_word(Dialect dialect, const MsName *name, MsUse use) {
    char typed[16];
    const size_t length = strlen(name->folded);
    if (length < 3 || length + 2 > sizeof typed)
        return NULL;
    memcpy(typed, name->folded, length);
    typed[length] = name->suffix;
    typed[length + 1] = '\0';
    for (int32_t index = 0; index < ms_keyword_count; index++) {
        const MsKeyword *keyword = &ms_keywords[index];
        if (ms_keyword_serves(keyword, dialect, use) && strcmp(typed, keyword->spelling) != 0 &&
            is_slip_for(text_of(typed), text_of(keyword->spelling)))
            return keyword->spelling;
    }
    return NULL;
}
