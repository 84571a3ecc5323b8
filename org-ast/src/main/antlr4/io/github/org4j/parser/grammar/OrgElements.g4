/*
 * Org's outline and elements.
 *
 * The scanners settle what a context-free grammar can't: whether a block has its end line, which
 * item an indented line belongs to, whether an affiliated keyword has anything below it. They close
 * each construct with END, so one token of lookahead decides every choice. A construct's first
 * token begins where it does, and its END ends where it does.
 *
 * Tokens that hold objects (TITLE, TAG, CELL, PARAGRAPH, ...) go on to the OrgObjects grammar.
 */
parser grammar OrgElements;

tokens {
  END, NAME, VALUE, OPTION, PARAMETERS, SWITCHES, LINES,
  SECTION, STARS, TODO_KEYWORD, PRIORITY, COMMENT_MARK, TITLE, TAGS,
  CAPTION, AFFILIATED, KEYWORD, CALL, INSIDE_HEADER, ARGUMENTS,
  QUOTE, CENTER, SPECIAL, DYNAMIC, DRAWER, FOOTNOTE,
  SOURCE, EXAMPLE, EXPORT, COMMENT_BLOCK, VERSE,
  ITEM, BULLET, COUNTER, CHECKBOX, TAG,
  ROW, RULE_ROW, CELL, GRID, FORMULA,
  FIXED_WIDTH, HORIZONTAL_RULE, LATEX, DIARY, PARAGRAPH,
  COMMENT, CLOCK, TIMESTAMP, DURATION, PLANNING, CLOSED, DEADLINE, SCHEDULED,
  PROPERTIES, PROPERTY
}

// A document is read as an outline first. Each SECTION is then read by the section rule, so that
// only one section's tokens are alive at a time.
outline
  : zeroth=SECTION? headlines+=headline* EOF
  ;

headline
  : line=heading body=SECTION? subheadlines+=headline* END
  ;

heading
  : stars=STARS todo=TODO_KEYWORD? priority=PRIORITY? commented=COMMENT_MARK? title=TITLE? tags=TAGS?
  ;

section
  : contents+=element* EOF
  ;

element
  : keywords+=affiliatedKeyword* bound=affiliable END
  | free=unaffiliable END
  ;

affiliatedKeyword
  : kind=(CAPTION | AFFILIATED) key=NAME option=OPTION? value=VALUE END
  ;

affiliable
  : QUOTE contents+=element*                                                  # quoteBlock
  | CENTER contents+=element*                                                 # centerBlock
  | SPECIAL name=NAME parameters=PARAMETERS contents+=element*                # specialBlock
  | DYNAMIC name=NAME parameters=PARAMETERS contents+=element*                # dynamicBlock
  | DRAWER name=NAME contents+=element*                                       # drawer
  | FOOTNOTE label=NAME contents+=element*                                    # footnoteDefinition
  | items+=item+                                                              # plainList
  | rows+=row+ formulas+=FORMULA*                                             # table
  | lines=GRID formulas+=FORMULA*                                             # gridTable
  | SOURCE language=NAME? switches=SWITCHES parameters=PARAMETERS lines=LINES # sourceBlock
  | EXAMPLE switches=SWITCHES lines=LINES                                     # exampleBlock
  | EXPORT backend=NAME? lines=LINES                                          # exportBlock
  | COMMENT_BLOCK lines=LINES                                                 # commentBlock
  | VERSE lines=LINES                                                         # verseBlock
  | CALL name=NAME inside=INSIDE_HEADER? arguments=ARGUMENTS? after=PARAMETERS # babelCall
  | KEYWORD key=NAME value=VALUE                                              # keyword
  | lines=FIXED_WIDTH                                                         # fixedWidth
  | HORIZONTAL_RULE                                                           # horizontalRule
  | lines=LATEX                                                               # latexEnvironment
  | line=DIARY                                                                # diaryExpression
  | lines=PARAGRAPH                                                           # paragraph
  ;

unaffiliable
  : lines=COMMENT                                                             # comment
  | CLOCK stamp=TIMESTAMP? duration=DURATION?                                 # clock
  | PLANNING (closed=CLOSED | deadline=DEADLINE | scheduled=SCHEDULED)*       # planning
  | PROPERTIES properties+=nodeProperty*                                      # propertyDrawer
  | line=heading contents+=element*                                           # inlineTask
  ;

item
  : ITEM bullet=BULLET counter=COUNTER? checkbox=CHECKBOX? tag=TAG? contents+=element* END
  ;

row
  : ROW cells+=cell* END
  | separator=RULE_ROW
  ;

cell
  : CELL contents=VALUE
  ;

nodeProperty
  : line=PROPERTY key=NAME value=VALUE
  ;
