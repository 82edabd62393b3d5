/* The making of tokens, between the scanner's patterns and the grammar. Each function that returns
 * an int returns a token, and gives it its value. */
#ifndef TRANSLATOR_MS_SYNTAX_TOKENS_H
#define TRANSLATOR_MS_SYNTAX_TOKENS_H

#include "translator/ms/syntax/grammar.h"

/* scanner.l */
void ms_open_scanner(MsParser *parser);
void ms_close_scanner(MsParser *parser);
int ms_scan(MS_YYSTYPE *value, Span *span, void *scanner);

/* tokens.c */
int ms_yylex(MS_YYSTYPE *value, Span *span, MsParser *parser);
RT_PRINTF(3, 4) int ms_invalid_token(MsParser *parser, Span span, const char *format, ...);
int ms_stray_token(MsParser *parser, Span span);

/* literals.c */
int ms_decimal_token(MsParser *parser, Span span, MS_YYSTYPE *value);
int ms_radix_token(MsParser *parser, Span span, int bits_per_digit, MS_YYSTYPE *value);
int ms_string_token(MsParser *parser, Span span, MS_YYSTYPE *value);

/* names.c: reads the keyword or name at the parser's position, and moves past it. */
int ms_word_token(MsParser *parser, MS_YYSTYPE *value);

/* Could the word at the parser's position, before a colon, be a label? */
bool ms_may_be_label(const MsParser *parser);

#endif
