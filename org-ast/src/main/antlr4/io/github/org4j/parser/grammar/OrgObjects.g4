/*
 * Org's objects: what a paragraph, title, tag, cell, caption or verse is made of.
 *
 * The scanner emits an opening token only when its closer exists and the enclosing object allows
 * it; all else is TEXT, one token per run. An object spans from its first token to its last.
 */
parser grammar OrgObjects;

tokens {
  END, NAME, VALUE, TEXT, INDENTED_TEXT,
  BOLD, ITALIC, UNDERLINE, STRIKE_THROUGH, CODE, VERBATIM,
  SUBSCRIPT, SUPERSCRIPT, BRACES, ENTITY, LATEX, LINE_BREAK,
  LINK, PATH, ATTRIBUTES, ANGLE_LINK, PLAIN_LINK, RADIO_LINK, TARGET, RADIO_TARGET,
  FOOTNOTE, DEFINITION, CITATION, STYLE, REFERENCE, KEY,
  SNIPPET, MACRO, SOURCE, CALL, HEADER, ARGUMENTS,
  TIMESTAMP, COOKIE, LEGACY_TAG, LEGACY_ATTRIBUTES
}

run
  : contents+=object* EOF
  ;

object
  : value=(TEXT | INDENTED_TEXT)                                     # text
  | BOLD contents+=object* END                                       # bold
  | ITALIC contents+=object* END                                     # italic
  | UNDERLINE contents+=object* END                                  # underline
  | STRIKE_THROUGH contents+=object* END                             # strikeThrough
  | CODE                                                             # code
  | VERBATIM                                                         # verbatim
  | SUBSCRIPT braces=BRACES? contents+=object* END                   # subscript
  | SUPERSCRIPT braces=BRACES? contents+=object* END                 # superscript
  | ENTITY name=NAME braces=BRACES?                                  # entity
  | LATEX                                                            # latexFragment
  | LINE_BREAK                                                       # lineBreak
  | LINK path=PATH description+=object* attributes=ATTRIBUTES? END   # bracketLink
  | ANGLE_LINK                                                       # angleLink
  | PLAIN_LINK                                                       # plainLink
  | RADIO_LINK contents+=object* END                                 # radioLink
  | TARGET                                                           # target
  | RADIO_TARGET contents+=object* END                               # radioTarget
  | FOOTNOTE label=NAME? (inline=DEFINITION contents+=object*)? END  # footnoteReference
  | CITATION style=STYLE? prefix+=object* references+=reference+ suffix+=object* END # citation
  | SNIPPET backend=NAME value=VALUE END                             # exportSnippet
  | MACRO name=NAME arguments=ARGUMENTS? END                         # macro
  | SOURCE language=NAME parameters=HEADER? code=VALUE END           # inlineSource
  | CALL name=NAME inside=HEADER? arguments=ARGUMENTS after=HEADER? END # inlineCall
  | TIMESTAMP                                                        # timestamp
  | COOKIE                                                           # statisticsCookie
  | LEGACY_TAG                                                       # legacyTag
  | LEGACY_ATTRIBUTES value=VALUE END                                # legacyAttributes
  ;

reference
  : REFERENCE prefix+=object* key=KEY suffix+=object* END
  ;
