# How the network's records link a heading to its form in the other language.
# Among duplicate authority records, the one with this code in its 040 is captured.
preferred_agency: ELS-AUBI
# A subject's second indicator.
language_indicators: {spa: "1", baq: "4"}
# The local field that repeats an entry in the other language.
twin_tags: {"100": "900", "110": "901", "111": "902", "130": "903", "240": "940", "243": "941", "700": "910",
  "710": "911", "711": "912", "730": "913", "800": "942", "830": "943"}
