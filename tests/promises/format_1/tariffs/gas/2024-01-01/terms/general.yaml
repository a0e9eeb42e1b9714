title: General terms
position: 1
sections:
  area:
    title: Service area
    text: |
      ![The service area](images/area.png)

      1. **West** lies west of the river.
      2. *East* is the rest. See {{ rate_01.availability }}.
    sections:
      energy:
        title: Energy
        text: |
          ```formula
          E_{GJ} = V × H
          ```
