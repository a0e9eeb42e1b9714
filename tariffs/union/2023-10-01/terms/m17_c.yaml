name: Rate M17 Schedule C
title: Receipt and delivery points and pressures
source: Order EB-2023-0330, Appendix B, Rate M17, Schedule C
part: transport
position: 43
sections:
  receipt_points:
    number: "1"
    title: Receipt points
    text: |
      | Point | Location |
      |---|---|
      | Dawn (Facilities) | The utility's compressor station, northwest corner of Lot 25, Concession II, Dawn-Euphemia Township, Lambton County |
      | Dawn (TCPL) | The junction with TCPL, at or next to Dawn (Facilities) |
      | Dawn (Vector) | The junction with Vector Pipeline Limited Partnership, at or next to Dawn (Facilities) |
      | Parkway (TCPL) | The junction with TCPL, at or next to the utility's Parkway site: part of Lots 9 and 10, Concession IX, New Survey, Milton, Halton Region (now in Mississauga) |
      | Kirkwall | The junction with TCPL, at or next to the utility's site on part of Lot 25, Concession 7, Flamborough |
  delivery_points:
    number: "2"
    title: Delivery points
    text: Schedule 1 of the contract lists the delivery points.
  pressures:
    number: "3"
    title: Pressures
    text: >-
      Gas is tendered at a receipt point at the utility's prevailing pressure there, or at the pressure set in its
      operating agreements with the interconnecting pipeline, as amended. It is delivered at the pressure set in the
      parties' interconnect agreement, as amended. The utility need never receive above the maximum operating pressure
      that regulations allow, nor receive or deliver beyond what its existing facilities can handle.
