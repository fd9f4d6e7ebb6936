# The consolidated ISBD (2011), with punctuation stored in the record.
extends: marc21
values:
  punctuation: included
  area_zero: true
  rule_of_three: false
