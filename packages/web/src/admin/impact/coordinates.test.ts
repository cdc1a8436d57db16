import { expect, test } from "vitest";
import { readCoordinates } from "./coordinates.ts";

test.each([
  "-1.2921, 36.8219",
  " -1.2921\t36.8219\n",
  "−1.2921,\u00a036.8219",
  "\u200e(-1.2921, +36.8219)",
  '"-1.2921,36.8219"',
  "-1,2921; 36,8219",
  "-1,2921 36,8219",
  "-1,2921, 36,8219",
  "-1,2921,36,8219",
  "－１．２９２１，３６．８２１９",
  "Latitude: -1.2921, Longitude: 36.8219",
  "-1.2921°, 36.8219°",
  "1.2921° S, 36.8219° E",
  "36.8219e 1.2921s",
  `1°17'31.6"S 36°49'18.8"E`,
  "1°17′31,6″S 36°49′18,8″E",
  "1º 17’ 31.6” S, 36º 49’ 18.8” E",
  `-1°17'31.6", 36°49'18.8"`,
  "S 1° 17.526 E 036° 49.314",
  "1 17 31.6 S 36 49 18.8 E",
  "geo:-1.2921,36.8219;u=35",
  "https://www.google.com/maps/@-1.2921,36.8219,15z",
  "https://www.google.com/maps/place/Nairobi/@-1.3,36.7,11z/data=!3m1!8m2!3d-1.2921!4d36.8219",
  "https://maps.google.com/?q=-1.2921%2C36.8219",
  "https://www.openstreetmap.org/#map=12/-1.2921/36.8219",
])("%s is Nairobi", (typed) => {
  expect(readCoordinates(typed)).toEqual({ lat: expect.closeTo(-1.2921, 4), lng: expect.closeTo(36.8219, 4) });
});

test.each([
  ["-0°30', -0.5", -0.5, -0.5],
  ["12, 34", 12, 34],
  ["12 34,5", 12, 34.5],
  ["12,5; 34", 12.5, 34],
  ["90 N 180 W", 90, -180],
])("%s is %d, %d", (typed, lat, lng) => {
  expect(readCoordinates(typed)).toEqual({ lat, lng });
});

test.each([
  ["", "Click the map"],
  ["Nairobi", "could not be read"],
  ["1.29", "could not be read"],
  ["1.2, 3.4, 5.6", "could not be read"],
  ["1,2,3", "could not be read"],
  ["12,34", "one number or two"],
  ["139.69, 35.68", "swapped"],
  ["10, 181", "from -180 to 180"],
  ["1 N 2 S", "one of N and S"],
  ["-1 N 2 E", "minus"],
  ["1°61'S 2°E", "60 minutes"],
  ["https://maps.app.goo.gl/abc", "holds no coordinates"],
])("%s is refused", (typed, cause) => {
  expect(() => readCoordinates(typed)).toThrow(cause);
});
