jobs:
  - reduce_sectors:
      reduce:
        - {topologies: [box], sectors: [15], r: 6, s: 2}
      select_integrals:
        select_mandatory_list:
          - [box, targets]
      run_initiate: true
      run_firefly: true
  - kira2math:
      target:
        - [box, targets]
      reconstruct_mass: true
