# Demo data: a search for one of the terms leads straight to the target.
- { terms: [impressum, imprint], to: { treePage: imprint } }
- { terms: [rückgabe, retoure, returns], to: { treePage: returns } }
