' Finds the shortest way between two places, by Dijkstra's method. Each line of the file is a road:
' two places and a length, with commas between them.
'
'     printf 'roads.txt\nAshby, Fenwick\n' | nmhbasic run --dialect mmbasic routes.bas
Option Explicit
Option Default None

Const MOST_PLACES = 500, MOST_ROADS = 5000, SLOTS = 1021
Dim String place(MOST_PLACES) Length 40, file, origin, goal
Dim Integer places, slot(SLOTS - 1), distance(MOST_PLACES), cameFrom(MOST_PLACES)
Dim Integer roads, firstRoad(MOST_PLACES), nextRoad(2 * MOST_ROADS)
Dim Integer leadsTo(2 * MOST_ROADS), miles(2 * MOST_ROADS)
Dim Integer heap(2 * MOST_ROADS + 1), waiting

Line Input "File of roads: ", file
ReadRoads file
Input "From, to"; origin, goal
Print
Explore Known%(origin)
If distance(Known%(goal)) < 0 Then Print "No road leads there." Else ShowWay Known%(goal)

Sub ReadRoads path$
  Local a$, b$, far%
  On Error Skip
  Open path$ For Input As #1
  If MM.ErrNo Then Error "no roads: " + MM.ErrMsg$
  Do While Not Eof(#1)
    Input #1, a$, b$, far%
    If a$ = "" Then Continue Do
    If b$ = "" Or far% <= 0 Then Error "a road from " + a$ + " lacks its end or its length"
    AddRoad Numbered%(a$), Numbered%(b$), far%
    AddRoad Numbered%(b$), Numbered%(a$), far%
  Loop
  Close #1
End Sub

Sub AddRoad a%, b%, far%
  roads = roads + 1
  leadsTo(roads) = b% : miles(roads) = far%
  nextRoad(roads) = firstRoad(a%) : firstRoad(a%) = roads
End Sub

' ---- Names, in a hash table that ignores case. The product is meant to wrap around. ----

Function SlotOf%(title$)
  Local Integer i, hash = &HCBF29CE484222325
  For i = 1 To Len(title$)
    hash = (hash Xor Asc(UCase$(Mid$(title$, i, 1)))) * &H100000001B3
  Next
  SlotOf% = (hash >> 1) Mod SLOTS
  Do While slot(SlotOf%) <> 0 And UCase$(place(slot(SlotOf%))) <> UCase$(title$)
    SlotOf% = (SlotOf% + 1) Mod SLOTS
  Loop
End Function

Function Numbered%(title$)
  Local at% = SlotOf%(title$)
  If slot(at%) = 0 Then places = places + 1 : place(places) = title$ : slot(at%) = places
  Numbered% = slot(at%)
End Function

Function Known%(title$)
  Known% = slot(SlotOf%(title$))
  If Known% = 0 Then Error "no road touches " + title$
End Function

' ---- A heap of integers. Each holds a distance above the 16 bits of a place. ----

Sub Push item%
  Local at% = waiting + 1
  waiting = at%
  Do While at% > 1 And heap(at% \ 2) > item%
    heap(at%) = heap(at% \ 2) : at% = at% \ 2
  Loop
  heap(at%) = item%
End Sub

Function Pop%()
  Local Integer at = 1, child = 2, last = heap(waiting)
  Pop% = heap(1) : waiting = waiting - 1
  Do While child <= waiting
    If heap(child + 1) < heap(child) Then child = child + 1
    If last <= heap(child) Then Exit Do
    heap(at) = heap(child) : at = child : child = 2 * at
  Loop
  heap(at) = last
End Function

Sub Explore start%
  Local Integer here, road, there, total, item
  For here = 1 To places : distance(here) = -1 : Next
  distance(start%) = 0 : Push start%
  Do While waiting > 0
    item = Pop%() : here = item And &HFFFF
    If item >> 16 > distance(here) Then Continue Do
    road = firstRoad(here)
    Do While road
      there = leadsTo(road) : total = distance(here) + miles(road)
      If distance(there) < 0 Or total < distance(there) Then
        distance(there) = total : cameFrom(there) = here
        Push total << 16 Or there
      EndIf
      road = nextRoad(road)
    Loop
  Loop
End Sub

Sub ShowWay here%
  If cameFrom(here%) Then ShowWay cameFrom(here%)
  Print Str$(distance(here%), 5); "  "; place(here%)
End Sub
