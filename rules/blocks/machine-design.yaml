# The textbooks that the rules of clutches, drum brakes and screws cite.
id: machine-design
reads: []

references:
  budynas:
    en: Budynas, Nisbett. Shigley's Mechanical Engineering Design, 10th ed., read mostly in public restatements.
    ru: Budynas, Nisbett. Shigley's Mechanical Engineering Design, 10-е изд., в основном по открытым изложениям.
  juvinall:
    en: Juvinall, Marshek. Fundamentals of Machine Component Design, 5th ed., read in public restatements.
    ru: Juvinall, Marshek. Fundamentals of Machine Component Design, 5-е изд., по открытым изложениям.
