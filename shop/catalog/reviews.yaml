# Demo data: invented reviews, so that ratings and their filter have something to show.
moderation: false
reviews:
  - productId: rain-jacket
    rating: 5
    author: Demo reviewer 1
    title: Excellent
    message: Has done a whole season of weekends without a mark.
  - productId: rain-jacket
    rating: 4
    author: Demo reviewer 2
    title: Gute Wahl
    message: Tut, was es soll. Die Farbe ist etwas dunkler als im Bild.
  - productId: rain-jacket
    rating: 5
    author: Demo reviewer 3
    title: Rundum zufrieden
    message: Gut verarbeitet und genau wie beschrieben.
  - productId: backpack
    rating: 5
    author: Demo reviewer 4
    title: Rundum zufrieden
    message: Gut verarbeitet und genau wie beschrieben.
  - productId: backpack
    rating: 4
    author: Demo reviewer 5
    title: Good value
    message: A little heavier than I hoped, but very sturdy.
  - productId: tent
    rating: 4
    author: Demo reviewer 6
    title: Gute Wahl
    message: Tut, was es soll. Die Farbe ist etwas dunkler als im Bild.
  - productId: tent
    rating: 3
    author: Demo reviewer 7
    title: In Ordnung
    message: Für kurze Touren reicht es, für lange würde ich mehr ausgeben.
  - productId: merino-shirt
    rating: 5
    author: Demo reviewer 8
    title: Rundum zufrieden
    message: Gut verarbeitet und genau wie beschrieben.
  - productId: hiking-boot
    rating: 4
    author: Demo reviewer 9
    title: Good value
    message: A little heavier than I hoped, but very sturdy.
  - productId: hiking-boot
    rating: 5
    author: Demo reviewer 10
    title: Rundum zufrieden
    message: Gut verarbeitet und genau wie beschrieben.
  - productId: bottle
    rating: 5
    author: Demo reviewer 11
    title: Excellent
    message: Has done a whole season of weekends without a mark.
  - productId: headlamp
    rating: 3
    author: Demo reviewer 12
    title: In Ordnung
    message: Für kurze Touren reicht es, für lange würde ich mehr ausgeben.
  - productId: festival-tent
    rating: 2
    author: Demo reviewer 13
    title: Not for me
    message: Well made, but it did not suit the way I travel.
  - productId: festival-tent
    rating: 1
    author: Demo reviewer 14
    title: Enttäuscht
    message: Ich hatte mir mehr erhofft und habe es zurückgeschickt.
  - productId: down-jacket
    rating: 4
    author: Demo reviewer 15
    title: Good value
    message: A little heavier than I hoped, but very sturdy.
  - productId: wool-hat
    rating: 5
    author: Demo reviewer 16
    title: Rundum zufrieden
    message: Gut verarbeitet und genau wie beschrieben.
