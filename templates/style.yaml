# The house style. To change it, put a file of this name in a templates/ folder beside your tariffs/ folder.
# Keys that you leave out keep the values shown here. Files are named from the templates/ folder.

paper: letter                 # letter, legal or a4
side_margin: 22               # millimetres
top_margin: 15                # millimetres, at the top and the bottom
font_size: 10.5               # points

colour: "#17456b"             # headings, rules and links
tint: "#e9f0f6"               # behind table headings
inserted_colour: "#0b4fbf"
deleted_colour: "#b3261e"

# logo: logo.png              # PNG or JPEG, on covers and notices
# letterhead: letterhead.docx # the base of Word notices
# footer: Example Gas, 1 Main Street

word_font: Arial
# fonts:                      # TrueType files for PDF, in place of Source Sans Pro
#   regular: fonts/House-Regular.ttf
#   bold: fonts/House-Bold.ttf
#   italic: fonts/House-Italic.ttf
#   bold_italic: fonts/House-BoldItalic.ttf

draft_watermark: DRAFT
proposed_watermark: PROPOSED
page_label: "Page {page} of {pages}"
handbook_page_label: "Handbook page {page}"

address_left: 24              # millimetres from the paper's edges to the envelope's window
address_top: 52

symbols:                      # in the margin of a marked handbook
  increase: {symbol: I, meaning: Increase}
  reduction: {symbol: R, meaning: Reduction}
  new: {symbol: N, meaning: New}
  discontinued: {symbol: D, meaning: Discontinued}
  text: {symbol: T, meaning: Text changed}
