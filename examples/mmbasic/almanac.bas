' The Sun and the Moon for a day and a place. Times are UT, and good to a few minutes.
'
'     echo 2024,4,8,51.48,0 | nmhbasic run --dialect mmbasic almanac.bas
Option Explicit
Option Default Float

Const J2000 = 2451545, SUN = 0, MOON = 1
Dim Integer year, month, day
Dim latitude, longitude, midnight

Input "Year, month, day, degrees north, degrees east"; year, month, day, latitude, longitude
Print
midnight = JulianDay(year, month, day)
If DateOf$(midnight) <> IsoDate$(year, month, day) Then Error "there is no such day"
If Abs(latitude) > 90 Then Error "a latitude is from -90 to 90"

Print Weekday$(midnight); " "; DateOf$(midnight); ", Julian day "; Str$(midnight, 0, 1)
Print "Sidereal time"; Tab(16); Clock$(Sidereal(midnight) / 360)
Describe "Sun", SUN, -0.833
Describe "Moon", MOON, 0.125
Print "Moon lit"; Tab(16); Str$(50 * (1 - Cos(Rad(Elongation(midnight)))), 0, 0); "%"
Phases
End

' ---- The calendar, which is Gregorian ----

Function JulianDay(y As Integer, m As Integer, d As Integer)
  Local Integer early = m < 3, years = y + 4800 - early, months = m + 12 * early - 3
  JulianDay = d + (153 * months + 2) \ 5 + 365 * years + years \ 4 - years \ 100 + years \ 400 - 32045.5
End Function

Function DateOf$(jd)
  Local Integer days = Int(jd + 0.5) + 32044, centuries, years, months
  centuries = (4 * days + 3) \ 146097 : days = days - 146097 * centuries \ 4
  years = (4 * days + 3) \ 1461 : days = days - 1461 * years \ 4
  months = (5 * days + 2) \ 153 : days = days - (153 * months + 2) \ 5
  DateOf$ = IsoDate$(100 * centuries + years - 4800 + months \ 10, (months + 2) Mod 12 + 1, days + 1)
End Function

Function IsoDate$(y%, m%, d%)
  IsoDate$ = Str$(y%, 4, 0, "0") + "-" + Str$(m%, 2, 0, "0") + "-" + Str$(d%, 2, 0, "0")
End Function

Function Weekday$(jd)
  Local names$(6) Length 9 = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
  Weekday$ = names$(Int(jd + 0.5) Mod 7)
End Function

Function Clock$(days)
  Local Integer minutes = Int((days - Int(days)) * 1440)
  Clock$ = Str$(minutes \ 60, 2, 0, "0") + ":" + Str$(minutes Mod 60, 2, 0, "0")
End Function

' ---- Positions, in degrees ----

Function Turn(angle)
  Turn = angle - 360 * Int(angle / 360)
End Function

Function Bearing(y, x)
  If x = 0 Then Bearing = Turn(90 * Sgn(y)) Else Bearing = Turn(Deg(Atn(y / x)) + 180 * (x < 0))
End Function

Function Sidereal(jd)
  Sidereal = Turn(280.46061837 + 360.98564736629 * (jd - J2000) + longitude)
End Function

' Adds up the terms at the next DATA. Each has a size, and multiples of the Moon's four angles.
Function Series(days)
  Local size, angle(3), sum, multiple, i
  angle(0) = 297.8502 + 12.19074912 * days  ' from the Sun
  angle(1) = 357.5291 + 0.98560028 * days   ' the Sun from its perigee
  angle(2) = 134.9634 + 13.06499295 * days  ' from its own perigee
  angle(3) = 93.2721 + 13.22935024 * days   ' from its node
  Do
    Read size
    If size = 0 Then Exit Function
    sum = 0
    For i = 0 To 3 : Read multiple : sum = sum + multiple * angle(i) : Next
    Series = Series + size * Sin(Rad(sum))
  Loop
End Function

SunAlong:
Data 1.9146, 0,1,0,0,   0.02, 0,2,0,0,   0
MoonAlong:
Data 6.2888, 0,0,1,0,   1.274, 2,0,-1,0,   0.6583, 2,0,0,0,   0.2136, 0,0,2,0
Data -0.1851, 0,1,0,0,  -0.1143, 0,0,0,2,  0.0588, 2,0,-2,0,  0.0571, 2,-1,-1,0
Data 0.0533, 2,0,1,0,   0.0458, 2,-1,0,0,  -0.0409, 0,1,-1,0, -0.0347, 1,0,0,0
Data -0.0304, 0,1,1,0,  0.0153, 2,0,0,-2,  -0.0125, 0,0,1,2,  0.011, 0,0,1,-2
Data 0.0107, 4,0,-1,0,  0.01, 0,0,3,0,     0
MoonAbove:
Data 5.1281, 0,0,0,1,   0.2806, 0,0,1,1,   0.2777, 0,0,1,-1,  0.1732, 2,0,0,-1
Data 0.0554, 2,0,-1,1,  0.0463, 2,0,-1,-1, 0.0326, 2,0,0,1,   0

Sub Ecliptic body, jd, along, above
  Local days = jd - J2000
  Select Case body
    Case SUN
      Restore SunAlong : along = 280.4608 + 0.98564736 * days + Series(days)
      above = 0
    Case MOON
      Restore MoonAlong : along = 218.3164 + 13.17639648 * days + Series(days)
      Restore MoonAbove : above = Series(days)
  End Select
End Sub

Sub Equatorial body, jd, ascension, declination
  Local along, above, tilt = Rad(23.4393 - 3.56e-7 * (jd - J2000))
  Ecliptic body, jd, along, above
  along = Rad(along) : above = Rad(above)
  ascension = Bearing(Sin(along) * Cos(tilt) - Tan(above) * Sin(tilt), Cos(along))
  declination = Deg(Asin(Sin(above) * Cos(tilt) + Cos(above) * Sin(tilt) * Sin(along)))
End Sub

Function Altitude(body, jd)
  Local ascension, declination, north = Rad(latitude), hour
  Equatorial body, jd, ascension, declination
  hour = Rad(Sidereal(jd) - ascension)
  Altitude = Deg(Asin(Sin(north) * Sin(Rad(declination)) + Cos(north) * Cos(Rad(declination)) * Cos(hour)))
End Function

Function Elongation(jd)
  Local ofSun, ofMoon
  Ecliptic SUN, jd, ofSun
  Ecliptic MOON, jd, ofMoon
  Elongation = Turn(ofMoon - ofSun)
End Function

' ---- Events, found by halving the time in which they fall ----

Sub Describe title$, body, horizon
  Local ascension, declination, early, late, middle
  Local Integer hour, wasUp, events
  Equatorial body, midnight, ascension, declination
  Print title$; " at 00:00"; Tab(16); "RA "; Clock$(ascension / 360); ", declination "; Str$(declination, -1, 1)
  For hour = 0 To 23
    early = midnight + hour / 24 : late = early + 1 / 24
    wasUp = Altitude(body, early) > horizon
    If wasUp = (Altitude(body, late) > horizon) Then Continue For
    Do While late - early > 1e-5
      middle = (early + late) / 2
      If wasUp = (Altitude(body, middle) > horizon) Then early = middle Else late = middle
    Loop
    If wasUp Then Print title$; " sets"; Else Print title$; " rises";
    Print Tab(16); Clock$(early - midnight)
    events = events + 1
  Next hour
  If events > 0 Then Exit Sub
  If wasUp Then Print title$; " stays up" Else Print title$; " stays down"
End Sub

Sub Phases
  Local names$(3) = ("New moon", "First quarter", "Full moon", "Last quarter")
  Local early = midnight, late, middle
  Local Integer n, quarter = Int(Elongation(midnight) / 90)
  For n = 1 To 4
    late = early + 9
    Do
      middle = (early + late) / 2
      If Int(Elongation(middle) / 90) = quarter Then early = middle Else late = middle
    Loop Until late - early < 1e-5
    quarter = (quarter + 1) Mod 4 : early = late
    Print names$(quarter); Tab(16); DateOf$(late); " "; Clock$(late + 0.5)
  Next n
End Sub
