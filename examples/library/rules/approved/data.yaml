materials: [PA66, Brass]
