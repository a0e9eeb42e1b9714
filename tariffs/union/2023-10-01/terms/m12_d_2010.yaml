name: Rate M12 Schedule D 2010
title: Receipt and delivery points and pressures
source: Order EB-2023-0330, Appendix B, Rate M12, Schedule D 2010
part: transport
position: 16
sections:
  points:
    number: "1"
    title: Receipt and delivery points
    text: |
      | Point | Use | Location |
      |---|---|---|
      | Dawn (Facilities) | Receipt and delivery | The utility's compressor station, northwest corner of Lot 25, Concession II, Dawn-Euphemia Township, Lambton County. For gas already carried or stored under the shipper's other contracts with the utility |
      | Dawn (TCPL) | Receipt | The junction with TCPL, at or next to Dawn (Facilities) |
      | Dawn (Tecumseh) | Receipt | The junction with the Tecumseh Gas Storage facilities of Enbridge Gas Inc., at or next to Dawn (Facilities) |
      | Dawn (TSLE) | Receipt | The junction with Enbridge's NPS 16 Tecumseh Sombra Line Extension, at or next to Dawn (Facilities) |
      | Dawn (Vector) | Receipt | The junction with Vector Pipeline Limited Partnership, at or next to Dawn (Facilities) |
      | Parkway (TCPL) | Receipt and delivery | The junction with TCPL, at or next to the utility's Parkway site: part of Lots 9 and 10, Concession IX, New Survey, Milton, Halton Region (now in Mississauga) |
      | Kirkwall | Receipt and delivery | The junction with TCPL, at or next to the utility's site on part of Lot 25, Concession 7, Flamborough |
      | Parkway (Consumers) | Delivery | The junction with Enbridge, at or next to the Parkway site |
      | Parkway (EGT) | Delivery | The junction with Enbridge, at or next to the Parkway site |
      | Lisgar | Delivery | The junction with Enbridge at 6620 Winston Churchill Boulevard, Mississauga |
  pressures: {number: "2", include: shipping_terms.pressures}
