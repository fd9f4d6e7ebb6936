# Local practice that is no error, by profile and format. It holds for the profiles that extend that one too.
#   fields: lines as in bibliographic.txt, for fields of the library's own or in place of the format's.
#   indicators: further values, by tag and indicator.
#   codes: further codes, by block and first position (see positions.txt), or by tag and subfield.
#   without_source: fields whose indicator 7 needs no $2.
#   without_agency: fields that need no $b to name who gave their number.
eips:
  bibliographic:
    indicators:
      538 ind2: "12"
    codes:
      008-music/18: [xr]
    without_source: ["600", "610", "611", "630", "648", "650", "651", "655"]
    without_agency: ["017"]
  authority:
    # The second indicator gives the heading's language: 1 Spanish, 4 Basque.
    indicators:
      150 ind2: "14"
      151 ind2: "14"
      155 ind2: "14"
      180 ind2: "14"
      181 ind2: "14"
      182 ind2: "14"
      185 ind2: "14"
      450 ind2: "14"
      451 ind2: "14"
      455 ind2: "14"
      480 ind2: "14"
      481 ind2: "14"
      482 ind2: "14"
      485 ind2: "14"
      550 ind2: "14"
      551 ind2: "14"
      555 ind2: "14"
      580 ind2: "14"
      581 ind2: "14"
      582 ind2: "14"
      585 ind2: "14"
    codes:
      008-authority/08: [a, s, v]
      040 $b: [baqspa]
