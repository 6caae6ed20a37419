// An instrument for Cutbench's "Lines of numbers", at 9600 baud. It needs no extra libraries.
//
// MAX31855K, with the type K reference: on the SPI pins, chip select on pin 10.
// ADS1115, with the tool-work pair between A0 and A1: on the I2C pins, ADDR to ground.
// The pair floats, so tie A1 to half the supply through two equal resistors.
//
// Channels: 0 the reference, 1 the pair, 2 the cold junction, 3 the clock. Set channel 0's unit to mV and the cold
// junction to "Measured": the MAX31855 takes type K for a straight line, which is degrees off, so its reading is
// turned back into a voltage here and Cutbench applies ITS-90.

#include <Arduino.h>
#include <SPI.h>
#include <Wire.h>

const uint8_t CHIP_SELECT = 10;
const uint8_t ADS1115 = 0x48;
const float MAX31855_MV_PER_DEGREE = 0.041276;

// In mV. NaN if the converter does not answer.
float readPair() {
  // One conversion of A0 - A1, on the 256 mV range, at 8 a second.
  const uint8_t start[] = {0x01, 0x8B, 0x03};
  Wire.beginTransmission(ADS1115);
  Wire.write(start, sizeof start);
  if (Wire.endTransmission() != 0) return NAN;
  delay(145);
  Wire.beginTransmission(ADS1115);
  Wire.write(uint8_t(0x00));
  if (Wire.endTransmission() != 0 || Wire.requestFrom(ADS1115, uint8_t(2)) != 2) return NAN;
  const uint16_t high = Wire.read();
  const int16_t counts = int16_t(high << 8 | Wire.read());
  return counts == 32767 || counts == -32767 - 1 ? INFINITY : counts * 256.0 / 32768.0;
}

void readReference(float &millivolts, float &cold) {
  SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0));
  digitalWrite(CHIP_SELECT, LOW);
  const int16_t upper = SPI.transfer16(0);
  const int16_t lower = SPI.transfer16(0);
  digitalWrite(CHIP_SELECT, HIGH);
  SPI.endTransaction();
  // The lowest bit of the upper word reports a fault. All zeros is a chip that is not there.
  const bool failed = (upper & 1) || (upper == 0 && lower == 0);
  cold = (lower >> 4) * 0.0625;
  millivolts = failed ? NAN : ((upper >> 2) * 0.25 - cold) * MAX31855_MV_PER_DEGREE;
}

void setup() {
  Serial.begin(9600);
  Wire.begin();
  pinMode(CHIP_SELECT, OUTPUT);
  digitalWrite(CHIP_SELECT, HIGH);
  SPI.begin();
}

void loop() {
  const float pair = readPair();
  float reference, cold;
  readReference(reference, cold);
  Serial.print(F("ref:"));
  Serial.print(reference, 4);
  Serial.print(F(",emf:"));
  Serial.print(pair, 4);
  Serial.print(F(",cold:"));
  Serial.print(cold, 2);
  Serial.print(F(",ms:"));
  Serial.println(millis());
}
