# The planar double box with one massive line, topo7 of arXiv:1904.00009.
integralfamilies:
  - name: topo7
    loop_momenta: [k1, k2]
    top_level_sectors: [127]
    propagators:
      - ["-k1", 0]
      - ["k2", 0]
      - ["-k1+k2", 0]
      - ["k1+q2", "m22"]
      - ["k2-p2", 0]
      - ["-k1+p1+p2", 0]
      - ["k2-p1-p2", 0]
      - ["k1-p2", 0]
      - ["k2-q2", 0]
